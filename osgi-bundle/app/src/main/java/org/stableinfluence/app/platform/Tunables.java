package org.stableinfluence.app.platform;

import java.lang.invoke.MethodHandles;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
  private static final Map<List<Option>, Class<?>> CLASSES = new HashMap<>();

  private final List<Option> options;

  @ContainsTunables public final Object fields;

  public Tunables(List<Option> options) {
    // Of options that share a name, the last is the most particular.
    Map<String, Option> byName = new LinkedHashMap<>();
    options.forEach(option -> byName.put(option.name(), option));
    this.options = List.copyOf(byName.values());
    try {
      fields = classFor(this.options).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** What was given, by name. For a column, "none" withdraws the choice. */
  public Map<String, String> typed() {
    Map<String, String> typed = new HashMap<>();
    try {
      for (Option option : options) {
        if (fields.getClass().getField(option.name()).get(fields) instanceof String text) {
          typed.put(
              option.name(), option.type().column().isPresent() && Typed.isNone(text) ? "" : text);
        }
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
    return typed;
  }

  private static synchronized Class<?> classFor(List<Option> options)
      throws IllegalAccessException {
    if (!CLASSES.containsKey(options)) {
      CLASSES.put(options, MethodHandles.lookup().defineClass(classFile(options)));
    }
    return CLASSES.get(options);
  }

  private static byte[] classFile(List<Option> options) {
    String name = Type.getInternalName(Tunables.class) + "Fields" + CLASSES.size();
    ClassWriter file = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    file.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, name, null, "java/lang/Object", null);
    for (Option option : options) {
      AnnotationVisitor tunable =
          file.visitField(
                  Opcodes.ACC_PUBLIC, option.name(), Type.getDescriptor(String.class), null, null)
              .visitAnnotation(Type.getDescriptor(Tunable.class), true);
      tunable.visit("description", option.label());
      tunable.visit("longDescription", option.help());
      tunable.visit("exampleStringValue", option.usual());
      tunable.visit("context", "nogui");
      tunable.visitEnd();
    }
    MethodVisitor constructor = file.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
    constructor.visitVarInsn(Opcodes.ALOAD, 0);
    constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
    constructor.visitInsn(Opcodes.RETURN);
    constructor.visitMaxs(0, 0);
    return file.toByteArray();
  }
}
