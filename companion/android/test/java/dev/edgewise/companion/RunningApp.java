package dev.edgewise.companion;

import static org.junit.Assert.assertTrue;

import android.app.Activity;
import android.content.ContentProvider;
import android.content.Context;
import android.content.pm.PackageInfo;
import android.content.pm.PackageManager;
import android.content.pm.ProviderInfo;
import android.graphics.Bitmap;
import android.graphics.Canvas;
import android.os.Build;
import android.view.View;
import android.view.Window;
import android.view.WindowInsetsController;
import dev.edgewise.playground.PlaygroundActivity;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.json.JSONObject;
import org.junit.After;
import org.junit.Before;
import org.junit.runner.RunWith;
import org.robolectric.Robolectric;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.android.controller.ActivityController;
import org.robolectric.shadows.ShadowLooper;
import org.robolectric.util.ReflectionHelpers;

/** The playground's APK under Robolectric, its companion started by the manifest alone. */
@RunWith(RobolectricTestRunner.class)
@SuppressWarnings("deprecation")
public abstract class RunningApp {
    LoopbackSockets.Server server;
    ActivityController<PlaygroundActivity> playground;
    private final List<Desktop> desktops = new ArrayList<>();

    @Before
    public void launch() throws Exception {
        startProviders();
        server = LoopbackSockets.LISTENING.poll(10, TimeUnit.SECONDS);
        showSystemBars();
        playground = Robolectric.buildActivity(PlaygroundActivity.class).setup();
        drawFrames();
    }

    @After
    public void quit() throws IOException {
        for (Desktop desktop : desktops) desktop.close();
        server.socket.close();
    }

    /** Those in the APK's manifest, as Android does and Robolectric does not. */
    private static void startProviders() throws Exception {
        Context app = RuntimeEnvironment.getApplication();
        PackageInfo apk = app.getPackageManager().getPackageInfo(app.getPackageName(), PackageManager.GET_PROVIDERS);
        for (ProviderInfo info : apk.providers) {
            Robolectric.buildContentProvider(Class.forName(info.name).asSubclass(ContentProvider.class))
                    .create(info);
        }
    }

    /** A 24 dp status bar and 56 dp of buttons. Robolectric has yet to make this public. */
    private static void showSystemBars() throws ClassNotFoundException {
        Class<?> type = Class.forName("org.robolectric.shadows.SystemUi");
        Object systemUi = ReflectionHelpers.callStaticMethod(type, "systemUiForDefaultDisplay");
        for (String[] bar : new String[][] {
            {"StatusBar", "STANDARD_STATUS_BAR"}, {"NavigationBar", "THREE_BUTTON_NAVIGATION"}
        }) {
            ReflectionHelpers.callInstanceMethod(
                    systemUi,
                    "set" + bar[0] + "Behavior",
                    ReflectionHelpers.ClassParameter.from(
                            Class.forName(type.getName() + "$" + bar[0] + "Behavior"),
                            ReflectionHelpers.getStaticField(type, bar[1])));
        }
    }

    Desktop dial() throws IOException {
        Desktop desktop = new Desktop(server.socket.getLocalPort());
        desktops.add(desktop);
        return desktop;
    }

    Desktop connect() throws Exception {
        Desktop desktop = dial();
        desktop.next();
        desktop.send(Json.object("type", "hello", "protocol", 1));
        return desktop;
    }

    Window window() {
        return playground.get().getWindow();
    }

    static boolean hasDarkStatusIcons(Activity activity) {
        return hasDarkStatusIcons(activity.getWindow());
    }

    /** What the window sends to the system, which the controller's getter does not always tell. */
    static boolean hasDarkStatusIcons(Window window) {
        drawFrames();
        View decor = window.getDecorView();
        if (Build.VERSION.SDK_INT < 30) return (decor.getSystemUiVisibility() & View.SYSTEM_UI_FLAG_LIGHT_STATUS_BAR) != 0;
        int appearance = decor.getViewRootImpl().mWindowAttributes.insetsFlags.appearance;
        return (appearance & WindowInsetsController.APPEARANCE_LIGHT_STATUS_BARS) != 0;
    }

    Bitmap screenshot() {
        drawFrames();
        View decor = window().getDecorView();
        Bitmap bitmap = Bitmap.createBitmap(decor.getWidth(), decor.getHeight(), Bitmap.Config.ARGB_8888);
        decor.draw(new Canvas(bitmap));
        return bitmap;
    }

    static JSONObject fixtures() throws Exception {
        return new JSONObject(
                new String(RunningApp.class.getResourceAsStream("/protocol.json").readAllBytes(), "UTF-8"));
    }

    static void drawFrames() {
        ShadowLooper.idleMainLooper(100, TimeUnit.MILLISECONDS);
    }

    /** The test is on the main thread, so it has to run the app's work while it waits. */
    static void runUntil(BooleanSupplier done) throws InterruptedException {
        for (int turn = 0; !done.getAsBoolean(); turn++) {
            assertTrue("Nothing came in 30 s", turn < 15_000);
            ShadowLooper.idleMainLooper();
            Thread.sleep(2);
        }
    }
}
