package dev.edgewise.companion;

import java.util.EnumMap;
import java.util.Iterator;
import java.util.Map;
import org.json.JSONObject;

/** A style as the desktop sent it, checked. Each getter gives null for a field that was left out. */
final class Style {
    static final Style NONE = new Style(new JSONObject(), new EnumMap<>(Field.class));

    final JSONObject json;
    private final Map<Field, Object> values;

    private Style(JSONObject json, Map<Field, Object> values) {
        this.json = json;
        this.values = values;
    }

    static Style parse(JSONObject json) throws ProtocolException {
        if (json == null) throw ProtocolException.malformed("it has no style");
        Map<Field, Object> values = new EnumMap<>(Field.class);
        for (Iterator<String> keys = json.keys(); keys.hasNext(); ) {
            Field field = Field.named(keys.next());
            if (field == null) continue;
            Object value = decode(field.kind, json.opt(field.key));
            if (value == null) throw ProtocolException.malformed("its " + field.key + " is wrong");
            values.put(field, value);
        }
        return new Style(json, values);
    }

    Style supportedBy(Capabilities capabilities) {
        Style supported = new Style(new JSONObject(), new EnumMap<>(Field.class));
        for (Field field : values.keySet()) if (capabilities.obstacle(field) == null) copy(field, supported);
        return supported;
    }

    Style iconsOnly() {
        Style icons = new Style(new JSONObject(), new EnumMap<>(Field.class));
        for (Field field : values.keySet()) if (field.kind == Field.Kind.SHADE) copy(field, icons);
        return icons;
    }

    private void copy(Field field, Style to) {
        to.values.put(field, values.get(field));
        Json.put(to.json, field.key, json.opt(field.key));
    }

    /** A switch, or for a shade whether the icons are dark. */
    Boolean flag(Field field) {
        return (Boolean) values.get(field);
    }

    /** A colour or a scrim, as Android's ARGB. */
    Integer color(Field field) {
        return (Integer) values.get(field);
    }

    private static Object decode(Field.Kind kind, Object value) {
        switch (kind) {
            case SHADE:
                return "dark".equals(value) || "light".equals(value) ? "dark".equals(value) : null;
            case COLOR:
                return decodeColor(value);
            case SCRIM:
                return value instanceof JSONObject ? decodeScrim((JSONObject) value) : null;
            default:
                return value instanceof Boolean ? value : null;
        }
    }

    /** The protocol puts the alpha last, and Android first. */
    private static Integer decodeColor(Object value) {
        if (!matches(value, "#[0-9a-fA-F]{6}([0-9a-fA-F]{2})?")) return null;
        return Integer.rotateRight((int) Long.parseLong((value + "ff").substring(1, 9), 16), 8);
    }

    private static Integer decodeScrim(JSONObject scrim) {
        Object color = scrim.opt("color");
        double alpha = scrim.opt("alpha") instanceof Number ? scrim.optDouble("alpha") : -1;
        if (!matches(color, "#[0-9a-fA-F]{6}") || alpha < 0 || alpha > 1) return null;
        // Rounded up, since a recommended scrim is the lightest that passes.
        return (int) Math.ceil(alpha * 255) << 24 | decodeColor(color) & 0xffffff;
    }

    private static boolean matches(Object value, String pattern) {
        return value instanceof String && ((String) value).matches(pattern);
    }
}
