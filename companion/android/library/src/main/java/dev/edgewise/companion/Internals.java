package dev.edgewise.companion;

import android.os.Build;
import android.util.Log;
import android.view.View;
import android.view.Window;
import android.view.WindowInsetsController;
import android.view.inspector.WindowInspector;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** All that is read from outside the SDK. Android may refuse any of it, and the companion then does without. */
final class Internals {
    private static final Pattern HEX_APPEARANCE = Pattern.compile("apr=(?:0x)?([0-9a-f]{1,7})\\b");

    private Internals() {}

    /** Of activities and dialogs, oldest first. A popup has no window. */
    static List<Window> windows() {
        List<Window> windows = new ArrayList<>();
        try {
            for (Object root : rootViews()) {
                if (!root.getClass().getName().endsWith("DecorView")) continue;
                windows.add((Window) read(root, Build.VERSION.SDK_INT >= 24 ? "mWindow" : "this$0"));
            }
        } catch (ReflectiveOperationException | RuntimeException error) {
            Log.w(Companion.TAG, "Cannot find dialogs, so only the activity is styled.", error);
        }
        return windows;
    }

    /** The two shade bits that the window last sent to the system, or null. */
    static Integer appearanceSentBy(View decor) {
        try {
            String attributes = read(decor.getParent(), "mWindowAttributes").toString();
            // Samsung prints the number, and others its names.
            Matcher hex = HEX_APPEARANCE.matcher(attributes);
            if (hex.find()) return Integer.parseInt(hex.group(1), 16);
            return (attributes.contains("LIGHT_STATUS_BARS") ? WindowInsetsController.APPEARANCE_LIGHT_STATUS_BARS : 0)
                    | (attributes.contains("LIGHT_NAVIGATION_BARS")
                            ? WindowInsetsController.APPEARANCE_LIGHT_NAVIGATION_BARS
                            : 0);
        } catch (ReflectiveOperationException | RuntimeException error) {
            return null;
        }
    }

    private static List<?> rootViews() throws ReflectiveOperationException {
        if (Build.VERSION.SDK_INT >= 29) return WindowInspector.getGlobalWindowViews();
        Class<?> global = Class.forName("android.view.WindowManagerGlobal");
        return (List<?>) read(global.getMethod("getInstance").invoke(null), "mViews");
    }

    private static Object read(Object owner, String name) throws ReflectiveOperationException {
        java.lang.reflect.Field field = owner.getClass().getDeclaredField(name);
        field.setAccessible(true);
        return field.get(owner);
    }
}
