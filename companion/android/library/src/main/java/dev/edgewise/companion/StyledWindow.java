package dev.edgewise.companion;

import android.util.Log;
import android.view.View;
import android.view.ViewTreeObserver;
import android.view.Window;

/** Holds a style on one window, checking before each frame that the app has not replaced it. */
final class StyledWindow implements ViewTreeObserver.OnPreDrawListener,
        ViewTreeObserver.OnWindowFocusChangeListener,
        View.OnAttachStateChangeListener {
    private final Window window;
    private final Runnable onInsetsChange;
    /** A window opens or closes: all that an app can see of it is the focus moving. */
    private final Runnable onWindowsChange;

    private BarSettings settings;
    private Scrims scrims;
    private Style style = Style.NONE;
    private Insets insets = new Insets();

    StyledWindow(Window window, Runnable onInsetsChange, Runnable onWindowsChange) {
        this.window = window;
        this.onInsetsChange = onInsetsChange;
        this.onWindowsChange = onWindowsChange;
    }

    void show(Style style) {
        this.style = style;
        if (settings != null) enforce();
    }

    Insets insets() {
        return insets;
    }

    /** Gives the window its own style back, and lets go of it. */
    void release() {
        View decor = window.getDecorView();
        decor.getViewTreeObserver().removeOnPreDrawListener(this);
        decor.getViewTreeObserver().removeOnWindowFocusChangeListener(this);
        decor.removeOnAttachStateChangeListener(this);
        show(Style.NONE);
    }

    void attach() {
        View decor = window.getDecorView();
        decor.getViewTreeObserver().addOnPreDrawListener(this);
        decor.getViewTreeObserver().addOnWindowFocusChangeListener(this);
        decor.addOnAttachStateChangeListener(this);
        // The app's own settings can be read only from a window that is laid out.
        if (decor.isLaidOut()) onPreDraw();
    }

    @Override
    public void onWindowFocusChanged(boolean focused) {
        onWindowsChange.run();
    }

    @Override
    public void onViewAttachedToWindow(View decor) {}

    @Override
    public void onViewDetachedFromWindow(View decor) {
        onWindowsChange.run();
    }

    @Override
    public boolean onPreDraw() {
        try {
            refresh();
        } catch (RuntimeException error) {
            Log.w(Companion.TAG, "Cannot style this window.", error);
        }
        return true;
    }

    private void refresh() {
        if (settings == null) {
            settings = new BarSettings(window);
            scrims = new Scrims(window.getDecorView());
        }
        Insets before = insets;
        insets = Insets.of(window.getDecorView());
        enforce();
        if (!insets.sameAs(before)) onInsetsChange.run();
    }

    private void enforce() {
        settings.hold(style);
        scrims.show(style, insets);
    }
}
