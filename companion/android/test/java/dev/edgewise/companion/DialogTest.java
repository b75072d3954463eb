package dev.edgewise.companion;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import android.app.Dialog;
import android.graphics.Color;
import android.view.View;
import org.junit.Test;
import org.robolectric.annotation.Config;

@SuppressWarnings("deprecation")
public class DialogTest extends RunningApp {
    private static final int SHEET = android.R.style.Theme_Material_NoActionBar;
    private static final int FLOATING = android.R.style.Theme_Material_Dialog;

    private Dialog open(int theme) {
        Dialog dialog = new Dialog(playground.get(), theme);
        dialog.setContentView(new View(dialog.getContext()));
        dialog.show();
        // The system would move the focus.
        playground.windowFocusChanged(false);
        drawFrames();
        return dialog;
    }

    @Test
    @Config(sdk = {29, 30, 35})
    public void stylesASheetThatIsOpenAndGivesItsOwnShadeBack() throws Exception {
        Dialog sheet = open(SHEET);
        Desktop desktop = connect();
        desktop.apply("{'statusIcons':'dark'}");
        assertTrue(hasDarkStatusIcons(sheet.getWindow()));
        desktop.reset();
        assertFalse(hasDarkStatusIcons(sheet.getWindow()));
    }

    @Test
    @Config(sdk = {29, 30, 35})
    public void followsASheetThatOpensLaterAndLeavesNothingOnIt() throws Exception {
        Desktop desktop = connect();
        desktop.apply("{'statusIcons':'dark'}");
        Dialog sheet = open(SHEET);
        assertTrue(hasDarkStatusIcons(sheet.getWindow()));
        sheet.dismiss();
        assertTrue(hasDarkStatusIcons(playground.get()));
        desktop.reset();
        sheet.show();
        assertFalse(hasDarkStatusIcons(sheet.getWindow()));
    }

    @Test
    @Config(sdk = {21, 29, 30})
    public void paintsOnlyTheFrontWindowThatFillsTheScreen() throws Exception {
        connect().apply("{'statusColor':'#ff0000'}");
        open(FLOATING);
        assertEquals(Color.RED, window().getStatusBarColor());
        Dialog sheet = open(SHEET);
        connect().apply("{'statusColor':'#0000ff'}");
        assertEquals(Color.BLUE, sheet.getWindow().getStatusBarColor());
        assertEquals(Color.TRANSPARENT, window().getStatusBarColor());
        sheet.dismiss();
        drawFrames();
        assertEquals(Color.BLUE, window().getStatusBarColor());
    }

    @Test
    @Config(sdk = {30, 35})
    public void keepsAShadeThatOnlyTheOldFlagGave() throws Exception {
        Dialog sheet = open(SHEET);
        sheet.getWindow().getDecorView().setSystemUiVisibility(View.SYSTEM_UI_FLAG_LIGHT_STATUS_BAR);
        assertTrue(hasDarkStatusIcons(sheet.getWindow()));
        Desktop desktop = connect();
        desktop.apply("{'statusIcons':'dark'}");
        desktop.apply("{'statusIcons':'light'}");
        assertFalse(hasDarkStatusIcons(sheet.getWindow()));
        desktop.reset();
        assertTrue(hasDarkStatusIcons(sheet.getWindow()));
    }
}
