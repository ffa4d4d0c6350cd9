package dev.lasker.factor;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Loads a private copy of Rings whose loops call {@link Library.Meter#tick()}.
 *
 * <p>Rings ignores interrupts, its univariate code takes no callback, and a thread cannot be
 * stopped from outside. Rewriting it as it loads is what lets a factorisation be cancelled.
 */
final class CheckpointLoader extends ClassLoader {
  static final String ADAPTER = "dev.lasker.factor.RingsAdapter";
  private static final String RINGS = "cc.redberry.rings.";

  CheckpointLoader() {
    super(CheckpointLoader.class.getClassLoader());
    clearAssertionStatus();
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    // Integers and word arithmetic have no long loops, and are shared as they are.
    boolean rewritten = name.startsWith(RINGS + "poly.") || name.startsWith(RINGS + "linear.");
    if (!name.startsWith(ADAPTER)
        && (!name.startsWith(RINGS) || name.startsWith(RINGS + "bigint."))) {
      return super.loadClass(name, resolve);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) {
        return loaded;
      }
      byte[] code = rewritten ? withCheckpoints(read(name)) : read(name);
      return defineClass(name, code, 0, code.length);
    }
  }

  private byte[] read(String name) throws ClassNotFoundException {
    try (InputStream in = getParent().getResourceAsStream(name.replace('.', '/') + ".class")) {
      if (in == null) {
        throw new ClassNotFoundException(name);
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  private static byte[] withCheckpoints(byte[] code) {
    ClassReader reader = new ClassReader(code);
    ClassWriter writer = new ClassWriter(reader, 0);
    reader.accept(
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] exceptions) {
            return new Loops(super.visitMethod(access, name, descriptor, signature, exceptions));
          }
        },
        ClassReader.SKIP_DEBUG);
    return writer.toByteArray();
  }

  /** Puts the call before each jump back, unless the loop only does arithmetic on words. */
  private static final class Loops extends MethodVisitor {
    private final Map<Label, Integer> costlyStepsBefore = new HashMap<>();
    private int costlySteps;

    Loops(MethodVisitor next) {
      super(Opcodes.ASM9, next);
    }

    @Override
    public void visitLabel(Label label) {
      costlyStepsBefore.put(label, costlySteps);
      super.visitLabel(label);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      if (!descriptor.equals("(J)J") && !descriptor.equals("(JJ)J")) {
        costlySteps++;
      }
      super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
    }

    @Override
    public void visitJumpInsn(int opcode, Label target) {
      Integer before = costlyStepsBefore.get(target);
      if (before != null && before < costlySteps++) {
        String meter = Type.getInternalName(Library.Meter.class);
        super.visitMethodInsn(Opcodes.INVOKESTATIC, meter, "tick", "()V", false);
      }
      super.visitJumpInsn(opcode, target);
    }
  }
}
