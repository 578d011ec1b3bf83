package org.kineticising.cli;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What other people's code can see of a class, a line for each fact. Run on a release's jars, it makes the list. */
final class Signatures {
    static final String PREFIX = "org.kineticising.";
    /** Marks what whoever implements an interface must supply, so that nothing may be added to it. */
    static final String ABSTRACT = "must implement ";

    private Signatures() {}

    /** Takes the names of the supported classes, without the prefix. */
    public static void main(String[] names) throws ReflectiveOperationException {
        for (String name : names) {
            System.out.println(name);
            of(name).forEach(line -> System.out.println("  " + line));
        }
    }

    static Set<String> of(String name) throws ReflectiveOperationException {
        Class<?> type = Class.forName(PREFIX + name);
        Set<String> lines = new TreeSet<>();
        lines.add((Modifier.isPublic(type.getModifiers()) ? "public " : "")
                + (type.isInterface() ? "interface" : type.isEnum() ? "enum" : type.isRecord() ? "record" : "class"));
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()))
                .map(Signatures::brief)
                .filter(parent -> !parent.matches("Object|Record|Enum<.*"))
                .forEach(parent -> lines.add("is " + parent));
        Arrays.stream(type.getConstructors()).forEach(constructor -> lines.add("new" + parameters(constructor)));
        for (Method method : type.getMethods()) {
            boolean generated = method.getName().matches("equals|hashCode|toString")
                    || type.isEnum() && method.getName().matches("values|valueOf");
            if (method.getDeclaringClass().getName().startsWith(PREFIX) && !method.isSynthetic() && !generated) {
                boolean required = type.isInterface() && Modifier.isAbstract(method.getModifiers());
                lines.add(
                        (required ? ABSTRACT : "") + typed(method, method.getGenericReturnType()) + parameters(method));
            }
        }
        for (Field field : type.getFields()) {
            boolean fixed = Modifier.isFinal(field.getModifiers());
            lines.add((fixed ? "" : "settable ")
                    + typed(field, field.getGenericType())
                    + (name.endsWith("Options") && !fixed ? initial(field) : ""));
        }
        return lines;
    }

    /** An option's default. A group of options is listed by itself. */
    private static String initial(Field field) throws ReflectiveOperationException {
        return field.getType().getName().endsWith("Options")
                ? ""
                : " = '" + field.get(field.getDeclaringClass().getConstructor().newInstance()) + "'";
    }

    private static String typed(Member member, Type type) {
        return (Modifier.isStatic(member.getModifiers()) ? "static " : "") + brief(type) + " " + member.getName();
    }

    private static String parameters(Executable executable) {
        return Arrays.stream(executable.getGenericParameterTypes())
                        .map(Signatures::brief)
                        .collect(Collectors.joining(", ", "(", ")"))
                + Arrays.stream(executable.getExceptionTypes())
                        .map(thrown -> " throws " + brief(thrown))
                        .collect(Collectors.joining());
    }

    private static String brief(Type type) {
        return type.getTypeName().replace(PREFIX, "").replaceAll("\\bjava(\\.[a-z]+)+\\.", "");
    }
}
