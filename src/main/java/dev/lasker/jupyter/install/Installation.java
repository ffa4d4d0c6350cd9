package dev.lasker.jupyter.install;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.lasker.jupyter.process.SetupException;
import dev.lasker.jupyter.wire.Json;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * A kernelspec folder. It holds all that the kernel needs but Java: the jar, an archive of its
 * loaded classes, KaTeX, the logos and {@code kernel.json}.
 */
public final class Installation {
  private static final String JAR = "lasker.jar";
  private static final String ARCHIVE = "lasker.jsa";
  private static final String SPEC = "kernel.json";
  private static final String SHARED_ARCHIVE = "-XX:SharedArchiveFile=";
  private static final int REHEARSAL_SECONDS = 120;

  /** Entries of the jar that the browser fetches; the group is the path in {@code katex/}. */
  private static final Pattern TYPESETTER =
      Pattern.compile(
          "(?:META-INF/resources/webjars/katex/[^/]+/(?:dist/)?|dev/lasker/render/(?=.*\\.mjs$))(.*[^/])");

  private static final Pattern LOGO = Pattern.compile("dev/lasker/jupyter/(logo-.*)");

  private final String name;
  private final Path folder;

  /** The kernel of this name in a {@link DataDirectory}, whether installed or not. */
  public Installation(Path dataDirectory, String name) throws SetupException {
    if (!name.matches("[A-Za-z0-9][A-Za-z0-9._-]*")) {
      throw new SetupException(
          "a kernel's name has only letters, digits, '.', '_' and '-', and starts with a letter or digit");
    }
    this.name = name.toLowerCase(Locale.ROOT);
    this.folder = dataDirectory.toAbsolutePath().normalize().resolve("kernels").resolve(this.name);
  }

  public Path folder() {
    return folder;
  }

  public LabExtension extension() {
    return new LabExtension(folder.getParent().getParent());
  }

  /**
   * Installs the running jar, over any earlier version. Kernels that are running keep their files.
   *
   * @param javaOptions added to those of {@code kernel.json}
   * @param training a main class that goes through what the class archive should hold
   * @return whether Java made the class archive, without which the kernel starts more slowly
   */
  public boolean install(String displayName, List<String> javaOptions, Class<?> training)
      throws SetupException {
    refuseForeignKernel();
    Path jar = runningJar();
    try (ZipFile contents = new ZipFile(jar.toFile())) {
      write(JAR, Files.readAllBytes(jar));
      unpack(contents, TYPESETTER, "katex/");
      unpack(contents, LOGO, "");
      JsonObject spec =
          JsonParser.parseString(new String(read(contents, contents.getEntry(SPEC)), UTF_8))
              .getAsJsonObject();
      StartScripts scripts = new StartScripts(folder);
      List<String> argv = commandLine(spec, scripts.writeJava(), javaOptions);
      boolean archived = archiveClasses(argv, training);
      if (!archived) {
        argv.removeIf(argument -> argument.startsWith(SHARED_ARCHIVE));
      }
      List<String> command = new ArrayList<>(argv.subList(0, argv.indexOf("-jar") + 2));
      // The kernel's small first heap is for idling, and would slow a script.
      command.removeIf(argument -> argument.matches("-Xms.*|-XX:M..HeapFreeRatio=.*"));
      command.add(1, "-Dlasker.command=lasker");
      scripts.writeCommand(command);
      spec.add("argv", Json.of(argv));
      spec.addProperty("display_name", displayName);
      String json =
          new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(spec);
      write(SPEC, (json + "\n").getBytes(UTF_8));
      return archived;
    } catch (IOException e) {
      throw new SetupException("cannot install into " + folder + ": " + Folders.reason(e), e);
    }
  }

  /** Removes the folder, and with the last kernel the extension; says whether there was one. */
  public boolean uninstall() throws SetupException {
    refuseForeignKernel();
    if (!Files.exists(folder.resolve(JAR))) {
      return false;
    }
    try {
      Folders.delete(folder);
      try (Stream<Path> kernels = Files.list(folder.getParent())) {
        if (kernels.noneMatch(kernel -> Files.exists(kernel.resolve("katex/loader.mjs")))) {
          Folders.delete(extension().folder());
        }
      }
      return true;
    } catch (IOException e) {
      throw new SetupException("cannot remove " + folder + ": " + Folders.reason(e), e);
    }
  }

  private void refuseForeignKernel() throws SetupException {
    if (Files.exists(folder.resolve("launch_lasker.py"))) {
      throw new SetupException(folder + " belongs to pip; remove it with: pip uninstall lasker");
    }
    if (Files.exists(folder.resolve(SPEC)) && !Files.exists(folder.resolve(JAR))) {
      throw new SetupException(folder + " holds a kernel that is not Lasker; it was left alone");
    }
  }

  /** The template's command, with absolute paths, since the server's PATH may not be the user's. */
  private List<String> commandLine(JsonObject template, Path java, List<String> javaOptions) {
    List<String> argv = new ArrayList<>();
    for (JsonElement argument : template.getAsJsonArray("argv")) {
      argv.add(
          argument
              .getAsString()
              .replace("{resource_dir}/", folder + folder.getFileSystem().getSeparator()));
    }
    argv.set(0, java.toString());
    argv.add(argv.indexOf("-jar"), "-Dlasker.kernel.name=" + name);
    argv.addAll(argv.indexOf("-jar"), javaOptions);
    return argv;
  }

  /** Runs the training with the installed jar while Java records the classes it loads. */
  private boolean archiveClasses(List<String> argv, Class<?> training) throws IOException {
    Path fresh = folder.resolve(ARCHIVE + ".new");
    List<String> command = new ArrayList<>(argv.subList(0, argv.indexOf("-jar")));
    command.replaceAll(a -> a.startsWith(SHARED_ARCHIVE) ? "-XX:ArchiveClassesAtExit=" + fresh : a);
    command.addAll(List.of("-cp", folder.resolve(JAR).toString(), training.getName()));
    Process rehearsal =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    rehearsal.onExit().completeOnTimeout(rehearsal, REHEARSAL_SECONDS, TimeUnit.SECONDS).join();
    if (rehearsal.destroyForcibly().onExit().join().exitValue() != 0 || !Files.exists(fresh)) {
      Files.deleteIfExists(fresh);
      Files.deleteIfExists(folder.resolve(ARCHIVE));
      return false;
    }
    // Java makes it read-only, and Windows would then refuse to replace or delete it.
    fresh.toFile().setWritable(true);
    Files.move(fresh, folder.resolve(ARCHIVE), REPLACE_EXISTING, ATOMIC_MOVE);
    return true;
  }

  private void unpack(ZipFile jar, Pattern wanted, String into) throws IOException {
    for (ZipEntry entry : Collections.list(jar.entries())) {
      Matcher match = wanted.matcher(entry.getName());
      if (match.matches()) {
        write(into + match.group(1), read(jar, entry));
      }
    }
  }

  private void write(String file, byte[] content) throws IOException {
    Folders.replace(folder.resolve(file), content);
  }

  private static byte[] read(ZipFile jar, ZipEntry entry) throws IOException {
    try (InputStream stream = jar.getInputStream(entry)) {
      return stream.readAllBytes();
    }
  }

  private static Path runningJar() throws SetupException {
    try {
      Path source =
          Path.of(Installation.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      if (Files.isRegularFile(source)) {
        return source;
      }
      throw new SetupException("installing needs the jar; build it with: mvn package -Dquick");
    } catch (URISyntaxException e) {
      throw new SetupException("cannot find the running jar", e);
    }
  }
}
