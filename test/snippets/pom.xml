<?xml version="1.0" encoding="UTF-8"?>
<!-- Fetches what the Java and Kotlin snippets are compiled and run with. Nothing is built here. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>dev.edgewise</groupId>
  <artifactId>snippet-checks</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <dependencies>
    <dependency><groupId>org.jetbrains.kotlin</groupId><artifactId>kotlin-compiler-embeddable</artifactId><version>2.2.21</version></dependency>
    <dependency><groupId>org.jetbrains.kotlin</groupId><artifactId>kotlin-compose-compiler-plugin-embeddable</artifactId><version>2.2.21</version></dependency>
    <dependency><groupId>org.robolectric</groupId><artifactId>robolectric</artifactId><version>4.15.1</version></dependency>
    <dependency><groupId>junit</groupId><artifactId>junit</artifactId><version>4.13.2</version></dependency>
    <dependency><groupId>org.robolectric</groupId><artifactId>android-all</artifactId><version>15-robolectric-12650502</version></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <id>class-path</id>
            <phase>generate-resources</phase>
            <goals><goal>build-classpath</goal></goals>
            <configuration><outputFile>target/class-path.txt</outputFile></configuration>
          </execution>
          <execution>
            <!-- Only those that the snippets name, without all that they depend on. -->
            <id>androidx</id>
            <phase>generate-resources</phase>
            <goals><goal>copy</goal></goals>
            <configuration>
              <outputDirectory>target/androidx</outputDirectory>
              <artifactItems>
                <item><groupId>androidx.core</groupId><artifactId>core</artifactId><version>1.17.0</version><type>aar</type></item>
                <item><groupId>androidx.core</groupId><artifactId>core-ktx</artifactId><version>1.16.0</version><type>aar</type></item>
                <item><groupId>androidx.activity</groupId><artifactId>activity</artifactId><version>1.10.1</version><type>aar</type></item>
                <item><groupId>androidx.activity</groupId><artifactId>activity-compose</artifactId><version>1.10.1</version><type>aar</type></item>
                <item><groupId>androidx.interpolator</groupId><artifactId>interpolator</artifactId><version>1.0.0</version><type>aar</type></item>
                <item><groupId>androidx.annotation</groupId><artifactId>annotation-jvm</artifactId><version>1.9.1</version></item>
                <item><groupId>androidx.collection</groupId><artifactId>collection-jvm</artifactId><version>1.4.2</version></item>
                <item><groupId>androidx.lifecycle</groupId><artifactId>lifecycle-common-jvm</artifactId><version>2.8.7</version></item>
                <item><groupId>androidx.compose.runtime</groupId><artifactId>runtime-android</artifactId><version>1.8.2</version><type>aar</type></item>
                <item><groupId>androidx.compose.foundation</groupId><artifactId>foundation-android</artifactId><version>1.8.2</version><type>aar</type></item>
                <item><groupId>androidx.compose.foundation</groupId><artifactId>foundation-layout-android</artifactId><version>1.8.2</version><type>aar</type></item>
                <item><groupId>androidx.compose.ui</groupId><artifactId>ui-android</artifactId><version>1.8.2</version><type>aar</type></item>
                <item><groupId>androidx.compose.ui</groupId><artifactId>ui-graphics-android</artifactId><version>1.8.2</version><type>aar</type></item>
                <item><groupId>androidx.compose.ui</groupId><artifactId>ui-unit-android</artifactId><version>1.8.2</version><type>aar</type></item>
                <item><groupId>androidx.compose.ui</groupId><artifactId>ui-geometry-android</artifactId><version>1.8.2</version><type>aar</type></item>
                <item><groupId>androidx.compose.material3</groupId><artifactId>material3-android</artifactId><version>1.3.2</version><type>aar</type></item>
              </artifactItems>
            </configuration>
          </execution>
          <execution>
            <!-- API 29, 30 and 35. -->
            <id>platforms</id>
            <phase>generate-resources</phase>
            <goals><goal>copy</goal></goals>
            <configuration>
              <outputDirectory>target/platforms</outputDirectory>
              <artifactItems>
                <item><groupId>org.robolectric</groupId><artifactId>android-all-instrumented</artifactId><version>10-robolectric-5803371-i7</version></item>
                <item><groupId>org.robolectric</groupId><artifactId>android-all-instrumented</artifactId><version>11-robolectric-6757853-i7</version></item>
                <item><groupId>org.robolectric</groupId><artifactId>android-all-instrumented</artifactId><version>15-robolectric-12650502-i7</version></item>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
