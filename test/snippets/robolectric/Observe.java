package fixes;

import android.graphics.Bitmap;
import android.graphics.Canvas;
import android.graphics.Color;
import android.graphics.Point;
import android.os.Build;
import android.view.View;
import android.view.Window;
import android.view.WindowInsetsController;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.json.JSONArray;
import org.json.JSONObject;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.Robolectric;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.Shadows;
import org.robolectric.android.controller.ActivityController;
import org.robolectric.annotation.Config;
import org.robolectric.annotation.GraphicsMode;
import org.robolectric.shadows.ShadowDisplay;
import org.robolectric.shadows.ShadowLooper;
import org.robolectric.util.ReflectionHelpers;

/** Opens each screen in runs-API.json, and writes what its window then shows to seen-API.json. It judges nothing. */
@RunWith(RobolectricTestRunner.class)
@Config(sdk = {29, 30, 35}, qualifiers = "w360dp-h800dp-mdpi")
@GraphicsMode(GraphicsMode.Mode.NATIVE)
public class Observe {
    @Test
    public void everyRun() throws Exception {
        showSystemBars();
        JSONArray runs = new JSONArray(Files.readString(Path.of("runs-" + Build.VERSION.SDK_INT + ".json")));
        JSONObject seen = new JSONObject();
        for (int index = 0; index < runs.length(); index++) {
            JSONObject run = runs.getJSONObject(index);
            seen.put(run.getString("id"), open(run));
        }
        Files.writeString(Path.of("seen-" + Build.VERSION.SDK_INT + ".json"), seen.toString());
    }

    private static JSONObject open(JSONObject run) throws Exception {
        RuntimeEnvironment.setQualifiers(run.getString("qualifiers"));
        // Turned, a phone has its buttons at the side.
        Shadows.shadowOf(ShadowDisplay.getDefaultDisplay()).setRotation(displaySize().x > displaySize().y ? 1 : 0);
        ActivityController<? extends Screen> controller =
                Robolectric.buildActivity(Class.forName(run.getString("activity")).asSubclass(Screen.class));
        Screen screen = controller.get();
        screen.setTheme(screen.getResources().getIdentifier(run.getString("style"), "style", screen.getPackageName()));
        String method = run.getString("method");
        screen.inOnCreate = () -> ReflectionHelpers.callInstanceMethod(screen, method);
        controller.setup();
        ShadowLooper.idleMainLooper(500, TimeUnit.MILLISECONDS);
        JSONObject seen = describe(screen.dialog == null ? screen.getWindow() : screen.dialog.getWindow());
        int[] corner = new int[2];
        screen.list.getLocationInWindow(corner);
        seen.put("clearTop", corner[1] + screen.list.getPaddingTop());
        seen.put("clearBottom", displaySize().y - corner[1] - screen.list.getHeight() + screen.list.getPaddingBottom());
        if (screen.dialog != null) screen.dialog.dismiss();
        controller.close();
        return seen;
    }

    private static JSONObject describe(Window window) throws Exception {
        View decor = window.getDecorView();
        int width = displaySize().x;
        int height = displaySize().y;
        Bitmap picture = Bitmap.createBitmap(width, height, Bitmap.Config.ARGB_8888);
        // Before API 30 a window may stop short of the buttons, which are then on black.
        picture.eraseColor(Color.BLACK);
        decor.draw(new Canvas(picture));
        return new JSONObject()
                .put("statusIcons", shade(decor, View.SYSTEM_UI_FLAG_LIGHT_STATUS_BAR, WindowInsetsController.APPEARANCE_LIGHT_STATUS_BARS))
                .put("navigationIcons", shade(decor, View.SYSTEM_UI_FLAG_LIGHT_NAVIGATION_BAR, WindowInsetsController.APPEARANCE_LIGHT_NAVIGATION_BARS))
                .put("systemScrim", window.isNavigationBarContrastEnforced())
                .put("top", hex(picture.getPixel(width / 2, 10)))
                .put("bottom", hex(picture.getPixel(width / 2, height - 10)))
                .put("left", hex(picture.getPixel(10, height / 2)));
    }

    /** What the window sends to the system. Android 11 goes by the old flag as well as the appearance. */
    private static String shade(View decor, int flag, int appearance) {
        int level = Build.VERSION.SDK_INT;
        boolean byFlag = level <= 30 && (decor.getSystemUiVisibility() & flag) != 0;
        boolean byAppearance = level >= 30 && (decor.getViewRootImpl().mWindowAttributes.insetsFlags.appearance & appearance) != 0;
        return byFlag || byAppearance ? "dark" : "light";
    }

    private static Point displaySize() {
        Point size = new Point();
        ShadowDisplay.getDefaultDisplay().getRealSize(size);
        return size;
    }

    private static String hex(int color) {
        return String.format("#%06x", color & 0xffffff);
    }

    /** A 24 dp status bar and 56 dp of buttons. Robolectric has yet to make this public. */
    private static void showSystemBars() throws ClassNotFoundException {
        Class<?> type = Class.forName("org.robolectric.shadows.SystemUi");
        Object systemUi = ReflectionHelpers.callStaticMethod(type, "systemUiForDefaultDisplay");
        for (String[] bar : new String[][] {{"StatusBar", "STANDARD_STATUS_BAR"}, {"NavigationBar", "THREE_BUTTON_NAVIGATION"}}) {
            ReflectionHelpers.callInstanceMethod(
                    systemUi,
                    "set" + bar[0] + "Behavior",
                    ReflectionHelpers.ClassParameter.from(
                            Class.forName(type.getName() + "$" + bar[0] + "Behavior"),
                            ReflectionHelpers.getStaticField(type, bar[1])));
        }
    }
}
