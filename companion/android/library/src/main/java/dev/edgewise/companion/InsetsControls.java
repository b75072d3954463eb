package dev.edgewise.companion;

import static android.view.WindowInsetsController.APPEARANCE_LIGHT_NAVIGATION_BARS;
import static android.view.WindowInsetsController.APPEARANCE_LIGHT_STATUS_BARS;

import android.view.View;
import android.view.ViewGroup;
import android.view.Window;
import android.view.WindowInsets;

/** API 30 and later, which have WindowInsetsController. Themes and older code still set the view flags. */
@SuppressWarnings("deprecation")
final class InsetsControls extends BarControls {
    private final Window window;
    private final View decor;
    private final DarkIcons darkStatusIcons;
    private final DarkIcons darkNavigationIcons;
    private final Setting<Boolean> statusVisible;
    private final Setting<Boolean> navigationVisible;
    private final Setting<Boolean> fitsBars;
    private final Setting<Integer> layoutFlags;

    InsetsControls(Window window) {
        this.window = window;
        decor = window.getDecorView();
        darkStatusIcons = new DarkIcons(window, View.SYSTEM_UI_FLAG_LIGHT_STATUS_BAR, APPEARANCE_LIGHT_STATUS_BARS);
        darkNavigationIcons =
                new DarkIcons(window, View.SYSTEM_UI_FLAG_LIGHT_NAVIGATION_BAR, APPEARANCE_LIGHT_NAVIGATION_BARS);
        statusVisible = visibility(WindowInsets.Type.statusBars());
        navigationVisible = visibility(WindowInsets.Type.navigationBars());
        fitsBars = Setting.lagging(this::seemsToFitBars, window::setDecorFitsSystemWindows);
        layoutFlags = viewFlags(decor, LAYOUT_FLAGS);
    }

    @Override
    void hold(Style style) {
        // The controller goes with the window when it is removed.
        if (window.getInsetsController() == null) return;
        darkStatusIcons.hold(style.flag(Field.STATUS_ICONS));
        darkNavigationIcons.hold(style.flag(Field.NAVIGATION_ICONS));
        statusVisible.hold(style.flag(Field.STATUS_VISIBLE));
        navigationVisible.hold(style.flag(Field.NAVIGATION_VISIBLE));
        Boolean edgeToEdge = style.flag(Field.EDGE_TO_EDGE);
        fitsBars.hold(edgeToEdge == null ? null : Boolean.valueOf(!edgeToEdge));
        layoutFlags.hold(Boolean.FALSE.equals(edgeToEdge) ? Integer.valueOf(0) : null);
    }

    private Setting<Boolean> visibility(int type) {
        return Setting.lagging(
                () -> {
                    WindowInsets insets = decor.getRootWindowInsets();
                    return insets == null || insets.isVisible(type);
                },
                visible -> {
                    if (visible) window.getInsetsController().show(type);
                    else window.getInsetsController().hide(type);
                });
    }

    /** There is no public getter. A decor that fits the bars shrinks or pads the view inside it. */
    private boolean seemsToFitBars() {
        View content = ((ViewGroup) decor).getChildAt(0);
        return content == null
                || content.getPaddingTop() > 0
                || content.getHeight() < decor.getHeight()
                || content.getWidth() < decor.getWidth();
    }
}
