package org.stableinfluence.app.platform;

import java.lang.invoke.MethodHandles;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cytoscape.work.ContainsTunables;
import org.cytoscape.work.Tunable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.stableinfluence.input.Typed;
import org.stableinfluence.option.Option;

/**
 * Offers declared options to a command. Cytoscape finds options only as annotated fields, so a
 * class with a text field for each is made here. A task holds an instance under
 * {@code @ContainsTunables}.
 */
public final class Tunables {
  private static final Map<Map<String, Map<String, String>>, Class<?>> CLASSES = new HashMap<>();

  private final List<Option> options;

  @ContainsTunables public final Object fields;

  public Tunables(List<Option> options) {
    // Of options that share a name, the last is the most particular, and gives the help.
    this.options = options;
    Map<String, Map<String, String>> annotations = new LinkedHashMap<>();
    for (Option option : options) {
      annotations.put(
          option.name(),
          Map.of(
              "description",
              option.label(),
              "longDescription",
              option.help(),
              "exampleStringValue",
              option.usual(),
              "context",
              "nogui"));
    }
    fields = withFields(annotations);
  }

  /** What was given, by name. For a column, "none" withdraws the choice. */
  public Map<String, String> typed() {
    Map<String, String> typed = new HashMap<>();
    for (Option option : options) {
      text(fields, option.name())
          .ifPresent(
              text ->
                  typed.put(
                      option.name(),
                      option.type().column().isPresent() && Typed.isNone(text) ? "" : text));
    }
    return typed;
  }

  static Optional<String> text(Object fields, String name) {
    try {
      return Optional.ofNullable((String) fields.getClass().getField(name).get(fields));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** An object with a text field for each name, whose annotation has these elements. */
  static synchronized Object withFields(Map<String, Map<String, String>> annotations) {
    try {
      if (!CLASSES.containsKey(annotations)) {
        CLASSES.put(annotations, MethodHandles.lookup().defineClass(classFile(annotations)));
      }
      return CLASSES.get(annotations).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static byte[] classFile(Map<String, Map<String, String>> annotations) {
    String name = Type.getInternalName(Tunables.class) + "Fields" + CLASSES.size();
    ClassWriter file = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    file.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, name, null, "java/lang/Object", null);
    annotations.forEach(
        (field, elements) -> {
          AnnotationVisitor tunable =
              file.visitField(
                      Opcodes.ACC_PUBLIC, field, Type.getDescriptor(String.class), null, null)
                  .visitAnnotation(Type.getDescriptor(Tunable.class), true);
          elements.forEach(tunable::visit);
          tunable.visitEnd();
        });
    MethodVisitor constructor = file.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
    constructor.visitVarInsn(Opcodes.ALOAD, 0);
    constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
    constructor.visitInsn(Opcodes.RETURN);
    constructor.visitMaxs(0, 0);
    return file.toByteArray();
  }
}
