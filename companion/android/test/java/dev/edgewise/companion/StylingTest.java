package dev.edgewise.companion;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertNotSame;
import static org.junit.Assert.assertTrue;

import android.app.Activity;
import android.graphics.Bitmap;
import android.graphics.Color;
import android.graphics.Rect;
import android.os.Build;
import android.view.View;
import android.view.WindowInsets;
import android.view.WindowInsetsController;
import android.widget.Switch;
import dev.edgewise.playground.PlaygroundActivity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.json.JSONObject;
import org.junit.Test;
import org.robolectric.Robolectric;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.annotation.Config;
import org.robolectric.annotation.GraphicsMode;

@SuppressWarnings("deprecation")
public class StylingTest extends RunningApp {
    private static final String DARK = "{'statusIcons':'dark'}";

    private List<Object> snapshot() {
        drawFrames();
        List<Object> values = new ArrayList<>(Arrays.asList(
                window().getAttributes().flags,
                window().getDecorView().getSystemUiVisibility(),
                window().getStatusBarColor(),
                window().getNavigationBarColor(),
                hasDarkStatusIcons(playground.get()),
                contentHeight()));
        if (Build.VERSION.SDK_INT >= 29) {
            values.add(window().getNavigationBarDividerColor());
            values.add(window().isStatusBarContrastEnforced());
            values.add(window().isNavigationBarContrastEnforced());
        }
        return values;
    }

    private int contentHeight() {
        drawFrames();
        return window().findViewById(android.R.id.content).getHeight();
    }

    private void redraw() {
        window().getDecorView().requestLayout();
        drawFrames();
    }

    @Test
    public void undoesEveryFieldWhenTheSocketCloses() throws Exception {
        List<Object> own = snapshot();
        Desktop desktop = connect();
        JSONObject state = desktop.apply(fixtures().getString("fullStyle"));
        assertEquals(12, state.getJSONObject("fields").length());
        assertNotEquals(own, snapshot());
        desktop.close();
        runUntil(() -> own.equals(snapshot()));
    }

    @Test
    @Config(sdk = {21, 29, 30})
    public void readsTheAlphaLastAndReplacesTheStyleBefore() throws Exception {
        Desktop desktop = connect();
        desktop.apply("{'statusColor':'#11223344'}");
        assertEquals(0x44112233, window().getStatusBarColor());
        desktop.apply("{'navigationColor':'#AABBCC'}");
        assertEquals(0xffaabbcc, window().getNavigationBarColor());
        assertEquals(Color.TRANSPARENT, window().getStatusBarColor());
    }

    @Test
    @Config(sdk = {21, 35})
    public void saysWhyAFieldIsIgnored() throws Exception {
        boolean old = Build.VERSION.SDK_INT == 21;
        String field = old ? "statusIcons" : "statusColor";
        JSONObject state = connect().apply("{'statusIcons':'dark','statusColor':'#ff0000'}");
        String reason = state.getJSONObject("fields").getJSONObject(field).getString("reason");
        assertTrue(reason, reason.contains(old ? "API 23" : "Use a scrim"));
        assertFalse(state.getJSONObject("style").has(field));
    }

    @Test
    @Config(sdk = {29, 30, 35})
    public void followsRotationAndTheNextActivity() throws Exception {
        Activity upright = playground.get();
        connect().apply(DARK);
        RuntimeEnvironment.setQualifiers("+land");
        playground.configurationChange().visible();
        drawFrames();
        assertNotSame(upright, playground.get());
        assertTrue(hasDarkStatusIcons(playground.get()));

        playground.pause();
        Activity next = Robolectric.buildActivity(PlaygroundActivity.class).setup().get();
        drawFrames();
        assertTrue(hasDarkStatusIcons(next));
        assertFalse(hasDarkStatusIcons(playground.get()));
    }

    @Test
    @Config(sdk = {21, 29, 30})
    public void outlastsTheAppAndGivesBackItsLatestValue() throws Exception {
        Desktop desktop = connect();
        desktop.apply("{'statusColor':'#ff0000'}");
        window().setStatusBarColor(Color.BLUE);
        redraw();
        assertEquals(Color.RED, window().getStatusBarColor());
        desktop.reset();
        assertEquals(Color.BLUE, window().getStatusBarColor());
    }

    @Test
    @Config(sdk = {30, 35})
    public void noticesAShadeSetByEitherApi() throws Exception {
        window().getDecorView().setSystemUiVisibility(View.SYSTEM_UI_FLAG_LIGHT_STATUS_BAR);
        drawFrames();
        Desktop desktop = connect();
        desktop.apply("{'statusIcons':'light'}");
        assertFalse(hasDarkStatusIcons(playground.get()));
        desktop.reset();
        assertTrue(hasDarkStatusIcons(playground.get()));

        desktop.apply(DARK);
        window().getInsetsController()
                .setSystemBarsAppearance(0, WindowInsetsController.APPEARANCE_LIGHT_STATUS_BARS);
        redraw();
        assertTrue(hasDarkStatusIcons(playground.get()));
        desktop.reset();
        assertFalse(hasDarkStatusIcons(playground.get()));
    }

    @Test
    @Config(sdk = {30, 35})
    public void darkensIconsWhoseFlagTheControllerOverrules() throws Exception {
        window().getInsetsController()
                .setSystemBarsAppearance(0, WindowInsetsController.APPEARANCE_LIGHT_STATUS_BARS);
        window().getDecorView().setSystemUiVisibility(View.SYSTEM_UI_FLAG_LIGHT_STATUS_BAR);
        List<Object> own = snapshot();
        assertFalse(hasDarkStatusIcons(playground.get()));
        Desktop desktop = connect();
        desktop.apply(DARK);
        assertTrue(hasDarkStatusIcons(playground.get()));
        desktop.reset();
        assertEquals(own, snapshot());
    }

    @Test
    @Config(sdk = {21, 30})
    public void letsTheLastDesktopWinAndEachUndoOnlyItsOwn() throws Exception {
        Desktop app = connect();
        Desktop push = connect();
        app.apply("{'statusColor':'#ff0000'}");
        push.apply("{'statusColor':'#0000ff'}");
        app.next(state -> state.toString().contains("#0000ff"));
        connect().reset();
        assertEquals(Color.BLUE, window().getStatusBarColor());
        push.close();
        runUntil(() -> window().getStatusBarColor() == Color.RED);
    }

    @Test
    public void hidesABarAndShowsItAgain() throws Exception {
        Desktop desktop = connect();
        desktop.apply("{'statusVisible':false}");
        assertTrue(hidesStatusBar());
        desktop.reset();
        assertFalse(hidesStatusBar());
    }

    private boolean hidesStatusBar() {
        redraw();
        View decor = window().getDecorView();
        return Build.VERSION.SDK_INT >= 30
                ? !decor.getRootWindowInsets().isVisible(WindowInsets.Type.statusBars())
                : (decor.getSystemUiVisibility() & View.SYSTEM_UI_FLAG_FULLSCREEN) != 0;
    }

    @Test
    @Config(sdk = {29, 30})
    public void switchesEdgeToEdgeBothWays() throws Exception {
        Desktop desktop = connect();
        int full = contentHeight();
        desktop.apply("{'edgeToEdge':false}");
        assertEquals(full - 24 - 56, contentHeight());
        desktop.reset();
        assertEquals(full, contentHeight());

        Switch edgeToEdge = playground.get().findViewById(PlaygroundActivity.EDGE_TO_EDGE_ID);
        edgeToEdge.setChecked(false);
        assertEquals(full - 24 - 56, contentHeight());
        desktop.apply("{'edgeToEdge':true}");
        assertEquals(full, contentHeight());
        desktop.reset();
        assertEquals(full - 24 - 56, contentHeight());
    }

    @Test
    @Config(sdk = {29, 30, 35})
    public void reportsItsInsets() throws Exception {
        JSONObject insets = connect().next().getJSONObject("insets");
        assertEquals(24, insets.getJSONObject("statusBars").getInt("top"));
        assertEquals(56, insets.getJSONObject("navigationBars").getInt("bottom"));
    }

    @Test
    @Config(sdk = 35)
    @GraphicsMode(GraphicsMode.Mode.NATIVE)
    public void paintsScrimsExactlyBehindTheBars() throws Exception {
        Bitmap own = screenshot();
        Desktop desktop = connect();
        desktop.apply(
                "{'statusScrim':{'color':'#000000','alpha':0.4},'navigationScrim':{'color':'#ff0000','alpha':1}}");
        Bitmap veiled = screenshot();
        int buttons = veiled.getHeight() - 56;
        assertEquals(0xff999999, veiled.getPixel(5, 23));
        assertEquals(Color.WHITE, veiled.getPixel(5, 24));
        assertEquals(Color.WHITE, veiled.getPixel(5, buttons - 1));
        assertEquals(Color.RED, veiled.getPixel(5, buttons));
        desktop.reset();
        assertTrue(own.sameAs(screenshot()));
    }

    @Test
    @Config(sdk = 35)
    public void putsTheScrimAtTheSideInLandscape() {
        assertEquals(new Rect(752, 0, 800, 360), Scrims.band(new Rect(0, 0, 48, 0), 800, 360));
        assertEquals(new Rect(0, 0, 48, 360), Scrims.band(new Rect(48, 0, 0, 0), 800, 360));
        assertTrue(Scrims.band(new Rect(), 800, 360).isEmpty());
    }
}
