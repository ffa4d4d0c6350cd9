package dev.lasker.jupyter.process;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Optional;

/** Ties this process to the one that started it, which may signal it or die. */
public final class Lifeline {
  private Lifeline() {}

  /** Makes SIGINT run the action in place of ending the process. */
  public static void onInterrupt(Runnable action) {
    // By reflection: javac's warning about sun.misc cannot be turned off, and there is no other
    // API.
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      MethodHandle run =
          MethodHandles.publicLookup()
              .findVirtual(Runnable.class, "run", MethodType.methodType(void.class))
              .bindTo(action);
      signal
          .getMethod("handle", signal, handler)
          .invoke(
              null,
              signal.getConstructor(String.class).newInstance("INT"),
              MethodHandleProxies.asInterfaceInstance(
                  handler, MethodHandles.dropArguments(run, 0, signal)));
    } catch (ReflectiveOperationException e) {
      System.err.println("lasker: this Java cannot catch SIGINT, which will end the kernel");
    }
  }

  /** Runs the action, on another thread, within a second of the end of the given process. */
  public static void onExitOf(long pid, Runnable action) {
    Optional<ProcessHandle> watched = ProcessHandle.of(pid);
    // A process outside this container cannot be seen, and must not be taken for dead.
    if (watched.isEmpty()) {
      return;
    }
    // A dead parent counts as alive until it is reaped, but its children are adopted at once.
    boolean isParent = watched.equals(ProcessHandle.current().parent());
    Threads.repeat(
        "parent",
        () -> {
          Threads.pause(500);
          if (!watched.get().isAlive()
              || (isParent && !watched.equals(ProcessHandle.current().parent()))) {
            action.run();
          }
        });
  }

  /** Runs the action when the Jupyter server or client that started this kernel is gone. */
  public static void onExitOfJupyter(Runnable action) {
    String pid = System.getenv("JPY_PARENT_PID");
    if (pid == null || !pid.matches("[0-9]{1,18}")) {
      return;
    }
    if (Platform.current() == Platform.WINDOWS) {
      // There the variable holds a handle, not a process id.
      ProcessHandle.current().parent().ifPresent(parent -> onExitOf(parent.pid(), action));
    } else {
      onExitOf(Long.parseLong(pid), action);
    }
  }
}
