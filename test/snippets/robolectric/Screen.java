package fixes;

import android.app.Activity;
import android.app.Dialog;
import android.graphics.Insets;
import android.os.Build;
import android.os.Bundle;
import android.view.View;
import android.view.ViewGroup;
import android.view.WindowInsets;
import android.view.WindowInsetsController;
import android.widget.FrameLayout;
import androidx.core.view.insets.ProtectionLayout;

/** An activity with the views that the snippets name. A generated subclass holds the snippets. */
public abstract class Screen extends Activity {
    public ProtectionLayout protection;
    public FrameLayout root;
    public FrameLayout view;
    public ViewGroup list;
    public Dialog dialog;
    public Runnable inOnCreate;

    @Override
    protected void onCreate(Bundle state) {
        super.onCreate(state);
        protection = new ProtectionLayout(this);
        root = new FrameLayout(this);
        view = new FrameLayout(this);
        list = new FrameLayout(this);
        view.addView(list);
        root.addView(view);
        protection.addView(root);
        setContentView(protection);
        getWindow().getDecorView().setOnApplyWindowInsetsListener(
                (decor, insets) -> decor.onApplyWindowInsets(withTappable(insets)));
        inOnCreate.run();
    }

    /** A phone reports three buttons as tappable. Robolectric leaves that inset out. */
    private static WindowInsets withTappable(WindowInsets insets) {
        Insets bars = insets.getSystemWindowInsets();
        WindowInsets.Builder all = new WindowInsets.Builder(insets).setTappableElementInsets(bars);
        if (Build.VERSION.SDK_INT >= 30) all.setInsetsIgnoringVisibility(WindowInsets.Type.tappableElement(), bars);
        return all.build();
    }

    /** The right shade, asked of the controller alone. */
    public void askControllerForThemeShade() {
        int darkIcons = WindowInsetsController.APPEARANCE_LIGHT_STATUS_BARS;
        boolean isLight = obtainStyledAttributes(new int[] {android.R.attr.isLightTheme}).getBoolean(0, false);
        getWindow().getInsetsController().setSystemBarsAppearance(isLight ? darkIcons : 0, darkIcons);
    }

    /** A sheet that fills the screen, in the activity's own theme. */
    public void openSheet() {
        dialog = new Dialog(this, getThemeResId());
        dialog.setContentView(new View(this));
        dialog.show();
    }
}
