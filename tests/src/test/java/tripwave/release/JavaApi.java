package tripwave.release;

import static java.util.stream.Collectors.joining;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * What a program can rely on in the libraries, as lines of text. Any change that could break one
 * removes a line: a lost member or supertype, a class made final, or a new abstract method.
 */
final class JavaApi {
  private JavaApi() {}

  static List<String> lines() {
    return new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/"))
            .withImportOption(location -> !location.contains("/internal/"))
            .importPackages(
                "tripwave.protocol",
                "tripwave.io",
                "tripwave.model",
                "tripwave.driver",
                "tripwave.rtl",
                "tripwave.sim",
                "tripwave.analysis",
                "tripwave.report")
            .stream()
            .map(JavaClass::reflect)
            .filter(JavaApi::isPublic)
            .flatMap(JavaApi::lines)
            .toList();
  }

  static Stream<String> lines(Class<?> type) {
    Stream<String> members =
        Stream.<Member[]>of(
                type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
            .flatMap(Stream::of)
            .filter(member -> isVisible(member) && !member.isSynthetic())
            .filter(member -> !member.getName().matches("equals|hashCode|toString|values|valueOf"))
            .map(JavaApi::signature);
    Stream<String> supertypes =
        ancestors(type)
            .filter(parent -> isPublic(parent) && !isImplied(parent))
            .map(parent -> type.getName() + " is a " + parent.getName());
    Stream<String> duties =
        isOpen(type)
            ? Stream.of(type.getName() + " is open, and asks for: " + duties(type))
            : Stream.of();
    String owner = type.getPackageName().replace("tripwave.", "");
    return Stream.of(members, supertypes, duties)
        .flatMap(lines -> lines)
        .map(
            line -> line.replaceAll("\\b(public|final|synchronized) |\\b([a-z]+\\.)+(?=[A-Z])", ""))
        .map(line -> (owner + ": " + line).strip());
  }

  private static String signature(Member member) {
    return member instanceof Executable code
        ? code.toGenericString()
        : ((Field) member).toGenericString();
  }

  /**
   * The JDK's own classes gain supertypes from one version to the next, so those are not followed.
   */
  private static Stream<Class<?>> ancestors(Class<?> type) {
    return Stream.concat(Stream.of(type.getInterfaces()), Stream.<Class<?>>of(type.getSuperclass()))
        .filter(Objects::nonNull)
        .flatMap(
            parent ->
                parent.getName().startsWith("java.")
                    ? Stream.of(parent)
                    : Stream.concat(Stream.of(parent), ancestors(parent)));
  }

  private static boolean isImplied(Class<?> parent) {
    return parent == Object.class || parent == Record.class;
  }

  /** Whether a program can implement or extend it. */
  private static boolean isOpen(Class<?> type) {
    return !type.isSealed()
        && !Modifier.isFinal(type.getModifiers())
        && (type.isInterface()
            || Stream.of(type.getDeclaredConstructors()).anyMatch(JavaApi::isVisible));
  }

  private static String duties(Class<?> type) {
    return Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
        .filter(method -> Modifier.isAbstract(method.getModifiers()))
        .map(JavaApi::call)
        .distinct()
        .sorted()
        .collect(joining(" "));
  }

  private static String call(Method method) {
    return Stream.of(method.getParameterTypes())
        .map(Class::getSimpleName)
        .collect(joining(",", method.getName() + "(", ")"));
  }

  private static boolean isVisible(Member member) {
    return (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
  }

  private static boolean isPublic(Class<?> type) {
    return type == null
        || (Modifier.isPublic(type.getModifiers()) && isPublic(type.getEnclosingClass()));
  }
}
