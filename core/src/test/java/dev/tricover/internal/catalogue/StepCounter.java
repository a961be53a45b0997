package dev.tricover.internal.catalogue;

import dev.tricover.Algorithms;
import dev.tricover.Execution;
import dev.tricover.Graph;
import dev.tricover.testing.RawGraph;
import java.io.IOException;
import java.io.InputStream;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.ObjIntConsumer;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Counts the {@link Step}s of an algorithm, so that the kernels need no counters. It loads its own
 * copy of the library, in which the method of each step first reports to its class loader.
 */
final class StepCounter extends ClassLoader implements ObjIntConsumer<String> {
  /** Runs in the copy, so only the JDK's types pass in. */
  public static final class Run implements BiConsumer<String, int[][]> {
    @Override
    public void accept(String name, int[][] ends) {
      Graph graph = Graph.fromEdges(ends[0], ends[1]);
      Algorithms.named(name).orElseThrow().count(graph, Execution.defaults().withThreads(3));
    }
  }

  private final Map<Step, Long> counts = new EnumMap<>(Step.class);

  StepCounter() {
    super(getPlatformClassLoader());
  }

  /** Runs the algorithm of this name, and returns how often it took each step that it took. */
  Map<Step, Long> stepsOf(String name, RawGraph raw) throws ReflectiveOperationException {
    int[][] ends = {
      raw.edges().stream().mapToInt(RawGraph.Edge::u).toArray(),
      raw.edges().stream().mapToInt(RawGraph.Edge::v).toArray()
    };
    Class<?> run = loadClass(Run.class.getName());
    counts.clear();
    run.getMethod("accept", String.class, int[][].class)
        .invoke(run.getConstructor().newInstance(), name, ends);
    return new EnumMap<>(counts);
  }

  @Override
  public synchronized void accept(String step, int amount) {
    counts.merge(Step.valueOf(step), (long) amount, Long::sum);
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    String owner = name.replace('.', '/');
    try (InputStream in = StepCounter.class.getResourceAsStream("/" + owner + ".class")) {
      if (in == null) {
        throw new ClassNotFoundException(name);
      }
      ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      new ClassReader(in).accept(reporting(owner, writer), 0);
      byte[] bytes = writer.toByteArray();
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  private static ClassVisitor reporting(String owner, ClassWriter writer) {
    return new ClassVisitor(Opcodes.ASM9, writer) {
      @Override
      public MethodVisitor visitMethod(
          int access, String name, String descriptor, String signature, String[] thrown) {
        MethodVisitor method = super.visitMethod(access, name, descriptor, signature, thrown);
        for (Step step : Step.values()) {
          method = step.isDoneBy(owner, name) ? new Reporter(method, owner, step) : method;
        }
        return method;
      }
    };
  }

  private static final class Reporter extends MethodVisitor {
    private final String owner;
    private final Step step;

    Reporter(MethodVisitor next, String owner, Step step) {
      super(Opcodes.ASM9, next);
      this.owner = owner;
      this.step = step;
    }

    @Override
    public void visitCode() {
      super.visitCode();
      report(step.ranges().isEmpty() ? 1 : 0, step.ranges());
    }

    /** A recursive call is part of the step that made it, so it is taken off again. */
    @Override
    public void visitMethodInsn(
        int opcode, String callee, String name, String descriptor, boolean isInterface) {
      if (step.isDoneBy(callee, name)) {
        report(-1, List.of());
      }
      super.visitMethodInsn(opcode, callee, name, descriptor, isInterface);
    }

    /** Writes {@code loader.accept(step, amount + the lengths of the ranges)}. */
    private void report(int amount, List<Integer> ranges) {
      String consumer = Type.getInternalName(ObjIntConsumer.class);
      mv.visitLdcInsn(Type.getObjectType(owner));
      mv.visitMethodInsn(
          Opcodes.INVOKEVIRTUAL,
          "java/lang/Class",
          "getClassLoader",
          "()Ljava/lang/ClassLoader;",
          false);
      mv.visitTypeInsn(Opcodes.CHECKCAST, consumer);
      mv.visitLdcInsn(step.name());
      mv.visitLdcInsn(amount);
      for (int from : ranges) {
        mv.visitVarInsn(Opcodes.ILOAD, from + 1);
        mv.visitInsn(Opcodes.IADD);
        mv.visitVarInsn(Opcodes.ILOAD, from);
        mv.visitInsn(Opcodes.ISUB);
      }
      mv.visitMethodInsn(
          Opcodes.INVOKEINTERFACE, consumer, "accept", "(Ljava/lang/Object;I)V", true);
    }
  }
}
