package dev.edgewise.companion;

import static android.view.ViewGroup.LayoutParams.MATCH_PARENT;

import android.app.Activity;
import android.content.Context;
import android.content.ContextWrapper;
import android.os.Handler;
import android.os.Looper;
import android.view.View;
import android.view.Window;
import android.view.WindowManager;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Holds a style on an activity and on the dialogs and sheets that open over it, each of which has its own window. */
final class StyledActivity {
    private final Activity activity;
    private final Runnable onInsetsChange;
    private final Handler main = new Handler(Looper.getMainLooper());
    private final Runnable restyle = this::restyle;
    private final Map<Window, StyledWindow> styled = new LinkedHashMap<>();
    private Style style = Style.NONE;
    private boolean started;

    StyledActivity(Activity activity, Runnable onInsetsChange) {
        this.activity = activity;
        this.onInsetsChange = onInsetsChange;
        // This is called from inside onResume, where making the decor could fix features the app has yet to ask for.
        main.post(restyle);
    }

    void show(Style style) {
        this.style = style;
        if (started) restyle();
    }

    /** The activity's own. A floating dialog has none. */
    Insets insets() {
        StyledWindow own = styled.get(activity.getWindow());
        return own == null ? new Insets() : own.insets();
    }

    void release() {
        for (StyledWindow window : styled.values()) window.release();
        styled.clear();
        main.removeCallbacks(restyle);
    }

    private void restyle() {
        started = true;
        List<Window> windows = windows();
        for (Window window : new ArrayList<>(styled.keySet())) {
            if (!windows.contains(window)) styled.remove(window).release();
        }
        Window front = activity.getWindow();
        for (Window window : windows) if (fillsScreen(window)) front = window;
        for (Window window : windows) {
            if (!styled.containsKey(window)) {
                StyledWindow added = new StyledWindow(window, onInsetsChange, () -> main.post(restyle));
                styled.put(window, added);
                added.attach();
            }
            // Which window the system takes a shade from varies, so all get it. Two scrims would add up.
            styled.get(window).show(window == front ? style : style.iconsOnly());
        }
    }

    /** Bottom first. */
    private List<Window> windows() {
        List<Window> windows = new ArrayList<>();
        if (activity.getWindow().peekDecorView() != null) windows.add(activity.getWindow());
        // With nothing to show, there is no need to look inside Android.
        if (style.json.length() == 0) return windows;
        for (Window window : Internals.windows()) {
            if (window == null || window == activity.getWindow() || !isOurs(window.getContext())) continue;
            if (window.getDecorView().getVisibility() == View.VISIBLE) windows.add(window);
        }
        return windows;
    }

    private boolean isOurs(Context context) {
        return context == activity
                || (context instanceof ContextWrapper && isOurs(((ContextWrapper) context).getBaseContext()));
    }

    private static boolean fillsScreen(Window window) {
        WindowManager.LayoutParams layout = window.getAttributes();
        return layout.width == MATCH_PARENT && layout.height == MATCH_PARENT;
    }
}
