package dev.edgewise.companion;

import android.view.View;
import android.view.Window;
import android.view.WindowInsetsController;

/** One bar's shade from API 30, kept in two places: an old view flag and the controller. In a broken app they differ. */
@SuppressWarnings("deprecation")
final class DarkIcons {
    private final Window window;
    private final int viewFlag;
    private final int appearance;

    private Boolean held;
    private boolean ownFlag;
    private boolean ownShade;

    DarkIcons(Window window, int viewFlag, int appearance) {
        this.window = window;
        this.viewFlag = viewFlag;
        this.appearance = appearance;
    }

    /** Null gives the app's own shade back. */
    void hold(Boolean wanted) {
        if (held == null && wanted == null) return;
        View decor = window.getDecorView();
        WindowInsetsController controller = window.getInsetsController();
        boolean byFlag = (decor.getSystemUiVisibility() & viewFlag) != 0;
        boolean byController = (controller.getSystemBarsAppearance() & appearance) != 0;
        if (held == null) {
            ownFlag = byFlag;
            ownShade = byFlag == byController ? byFlag : isShown(decor);
        } else {
            // We wrote both, so whichever differs is the app's doing.
            if (byFlag != held) ownShade = ownFlag = byFlag;
            if (byController != held) ownShade = byController;
        }
        held = wanted;

        boolean flag = wanted == null ? ownFlag : wanted;
        boolean shade = wanted == null ? ownShade : wanted;
        if (byFlag != flag) BarControls.setViewFlags(decor, flag ? viewFlag : 0, viewFlag);
        if (byController != shade) controller.setSystemBarsAppearance(shade ? appearance : 0, appearance);
    }

    /** The flag counts only until the app first uses the controller, and no public call says whether it has. */
    private boolean isShown(View decor) {
        Integer sent = Internals.appearanceSentBy(decor);
        return sent == null || (sent & appearance) != 0;
    }
}
