package dev.lasker.jupyter.install;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lasker.jupyter.process.Platform;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DataDirectoryTest {
  @ParameterizedTest
  @CsvSource({
    "UNIX, APPDATA, /a, /home/.local/share/jupyter",
    "UNIX, XDG_DATA_HOME, /xdg, /xdg/jupyter",
    "UNIX, XDG_DATA_HOME, '', /home/.local/share/jupyter",
    "UNIX, JUPYTER_DATA_DIR, /data, /data",
    "MAC, XDG_DATA_HOME, /xdg, /home/Library/Jupyter",
    "MAC, JUPYTER_DATA_DIR, /data, /data",
    "WINDOWS, APPDATA, /Roaming, /Roaming/jupyter",
    "WINDOWS, XDG_DATA_HOME, /xdg, /profile/.jupyter/data",
    "WINDOWS, JUPYTER_DATA_DIR, /data, /data"
  })
  void followsJupytersRules(Platform platform, String variable, String value, Path expected) {
    Map<String, String> environment =
        Map.of("HOME", "/home", "USERPROFILE", "/profile", variable, value);
    assertEquals(expected, DataDirectory.user(platform, environment));
  }

  @ParameterizedTest
  @CsvSource({
    "MAC, 1, /home/Library/Application Support/Jupyter",
    "MAC, Off, /home/Library/Jupyter",
    "WINDOWS, yes, /Local/Jupyter",
    "UNIX, 1, /home/.local/share/jupyter"
  })
  void honoursPlatformDirs(Platform platform, String value, Path expected) {
    Map<String, String> environment =
        Map.of("HOME", "/home", "LOCALAPPDATA", "/Local", "JUPYTER_PLATFORM_DIRS", value);
    assertEquals(expected, DataDirectory.user(platform, environment));
  }
}
