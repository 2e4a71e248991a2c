package org.ramal.model.graph;

import java.util.List;
import java.util.Optional;
import org.ramal.model.RamalFactory;
import org.ramal.model.Setting;

/** Reads and writes lists of settings by key. */
public final class Settings {
    private Settings() {}

    public static Optional<String> get(List<Setting> settings, String key) {
        return find(settings, key).map(Setting::getValue);
    }

    /** Sets a value in place, or removes it when it is null. Editors wrap this in an undoable command. */
    public static void put(List<Setting> settings, String key, String value) {
        Setting setting = find(settings, key).orElse(null);
        if (value == null) {
            settings.removeIf(other -> key.equals(other.getKey()));
        } else if (setting != null) {
            setting.setValue(value);
        } else {
            Setting added = RamalFactory.eINSTANCE.createSetting();
            added.setKey(key);
            added.setValue(value);
            settings.add(added);
        }
    }

    private static Optional<Setting> find(List<Setting> settings, String key) {
        for (Setting setting : settings) {
            if (key.equals(setting.getKey())) {
                return Optional.of(setting);
            }
        }
        return Optional.empty();
    }
}
