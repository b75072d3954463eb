package dev.edgewise.companion;

import android.app.Activity;
import android.app.Application;
import android.os.Build;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.json.JSONObject;

/** Keeps the style pushed last on the activity in front. Main thread only. */
final class Companion {
    static final String TAG = "Edgewise";
    private static final int MAX_NAME_LENGTH = 200;

    private final Application app;
    private final Set<Session> sessions = new LinkedHashSet<>();
    /** Oldest first, so that when a desktop leaves, the style before its own comes back. */
    private final Map<Session, Style> pushed = new LinkedHashMap<>();

    private Capabilities capabilities;
    private StyledActivity front;

    Companion(Application app) {
        this.app = app;
        capabilities = Capabilities.of(app);
        app.registerActivityLifecycleCallbacks(new FrontActivity(this::follow));
    }

    JSONObject hello(int protocol) {
        String name = app.getApplicationInfo().loadLabel(app.getPackageManager()).toString();
        return Json.object(
                "type", "hello",
                "protocol", protocol,
                "app", Json.object("id", app.getPackageName(), "name", name.length() > MAX_NAME_LENGTH ? null : name),
                "framework", "android",
                "platform", "android",
                "apiLevel", Build.VERSION.SDK_INT,
                "targetSdk", app.getApplicationInfo().targetSdkVersion,
                "capabilities", capabilities.toJson());
    }

    void join(Session session) {
        if (sessions.add(session)) session.send(state());
    }

    void leave(Session session) {
        sessions.remove(session);
        reset(session);
    }

    JSONObject apply(Session session, Style style) {
        pushed.remove(session);
        pushed.put(session, style);
        restyle(session);
        JSONObject state = state();
        Json.put(state, "fields", capabilities.resultsFor(style));
        return state;
    }

    JSONObject reset(Session session) {
        if (pushed.remove(session) != null) restyle(session);
        return state();
    }

    private void follow(Activity activity) {
        if (front != null) front.release();
        front = null;
        if (activity == null) return;
        capabilities = Capabilities.of(activity);
        front = new StyledActivity(activity, () -> report(null));
        restyle(null);
    }

    private void restyle(Session asker) {
        if (front != null) front.show(style());
        report(asker);
    }

    /** Whoever asked gets an answer instead. */
    private void report(Session asker) {
        for (Session session : sessions) if (session != asker) session.send(state());
    }

    private Style style() {
        Style last = Style.NONE;
        for (Style style : pushed.values()) last = style;
        return last.supportedBy(capabilities);
    }

    private JSONObject state() {
        return Json.object(
                "type", "state",
                "style", style().json,
                "capabilities", capabilities.toJson(),
                "insets", front == null ? null : front.insets().toJson());
    }
}
