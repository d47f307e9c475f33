package org.fairsplit.compatibility;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lists what another program can rely on in compiled classes, one fact a line. A later release may only add lines. */
public final class PublicApi {
    private static final Set<String> OF_EVERY_OBJECT = Set.of("toString", "hashCode", "equals");

    private PublicApi() {}

    /** Prints the list for a folder of classes that is on the class path. A release keeps it as public-api.txt. */
    public static void main(String[] arguments) throws IOException {
        of(Path.of(arguments[0])).forEach(System.out::println);
    }

    static SortedSet<String> of(Path classes) throws IOException {
        try (Stream<Path> files = Files.walk(classes)) {
            return files.map(file -> classes.relativize(file).toString())
                    .filter(name -> name.endsWith(".class"))
                    .map(name -> load(name.replaceFirst("\\.class$", "").replace('/', '.')))
                    .filter(type -> visible(type.getModifiers()))
                    .flatMap(type -> of(type).stream())
                    .collect(Collectors.toCollection(TreeSet::new));
        }
    }

    /** One line for each type: its name, and those of its members among the facts. */
    static List<String> byType(Collection<String> facts) {
        Map<String, List<String>> members = new TreeMap<>();
        for (String fact : facts) {
            String[] parts = fact.split(": ", 2);
            if (!parts[1].matches("(is a|can be extended) .*")) {
                List<String> names = members.computeIfAbsent(parts[0], type -> new ArrayList<>());
                boolean kind = parts[1].matches("(protected |static )*(class|record|enum|interface)(<.*)?");
                if (!kind) {
                    names.add(parts[1].replaceFirst("\\(.*", "").replaceFirst(".* ", ""));
                }
            }
        }
        return members.entrySet().stream()
                .map(type -> (type.getKey() + ": "
                                + type.getValue().stream().sorted().collect(Collectors.joining(" ")))
                        .strip())
                .toList();
    }

    static List<String> of(Class<?> type) {
        Stream<String> supertypes = lineage(type)
                .flatMap(each ->
                        Stream.concat(Stream.of(each.getGenericSuperclass()), Stream.of(each.getGenericInterfaces())))
                .filter(parent -> parent != null && parent != Object.class)
                .map(parent -> "is a " + parent.getTypeName());
        Stream<String> members = Stream.concat(
                        Stream.of(type.getDeclaredConstructors()),
                        lineage(type)
                                .flatMap(each -> Stream.<Member>concat(
                                        Stream.of(each.getDeclaredFields()), Stream.of(each.getDeclaredMethods()))))
                .filter(member -> visible(member.getModifiers()) && !member.isSynthetic())
                .filter(member -> !OF_EVERY_OBJECT.contains(member.getName()))
                .map(PublicApi::signature);
        return Stream.of(Stream.of(kind(type)), openness(type), supertypes, members)
                .flatMap(facts -> facts)
                .map(fact -> (type.getName() + ": " + fact).replaceAll("\\b(org\\.fairsplit|java\\.lang)\\.", ""))
                .distinct()
                .toList();
    }

    private static String kind(Class<?> type) {
        String kind = type.isInterface() ? "interface" : type.isEnum() ? "enum" : type.isRecord() ? "record" : "class";
        return access(type.getModifiers()) + kind + variables(type.getTypeParameters());
    }

    /** Making a type final, or giving it another abstract method, breaks those who extend it. */
    private static Stream<String> openness(Class<?> type) {
        boolean constructible = type.isInterface()
                || Stream.of(type.getDeclaredConstructors()).anyMatch(each -> visible(each.getModifiers()));
        if (!constructible || type.isSealed() || Modifier.isFinal(type.getModifiers())) {
            return Stream.of();
        }
        return Stream.of("can be extended by implementing "
                + Stream.of(type.getMethods())
                        .filter(method ->
                                Modifier.isAbstract(method.getModifiers()) && method.getDefaultValue() == null)
                        .map(method -> method.getName() + "/" + method.getParameterCount())
                        .sorted()
                        .toList());
    }

    private static String signature(Member member) {
        String access = access(member.getModifiers());
        if (member instanceof Field field) {
            return access + (Modifier.isFinal(field.getModifiers()) ? "final " : "")
                    + field.getGenericType().getTypeName() + " " + field.getName();
        }
        var executable = (Executable) member;
        String name = executable instanceof Constructor<?>
                ? "new"
                : ((Method) executable).getGenericReturnType().getTypeName() + " " + executable.getName();
        Type[] thrown = executable.getGenericExceptionTypes();
        return access + variables(executable.getTypeParameters()) + name
                + "(" + names(executable.getGenericParameterTypes()) + (executable.isVarArgs() ? "...)" : ")")
                + (thrown.length == 0 ? "" : " throws " + names(thrown));
    }

    /** The type and its supertypes in this program, so a member may move up. */
    private static Stream<Class<?>> lineage(Class<?> type) {
        return Stream.concat(
                Stream.of(type),
                Stream.concat(Stream.<Class<?>>of(type.getSuperclass()), Stream.of(type.getInterfaces()))
                        .filter(Objects::nonNull)
                        .filter(parent -> parent.getName().startsWith("org.fairsplit."))
                        .flatMap(PublicApi::lineage));
    }

    private static String variables(TypeVariable<?>[] variables) {
        return Stream.of(variables)
                .map(variable -> "<" + variable.getName() + " extends " + names(variable.getBounds()) + ">")
                .collect(Collectors.joining());
    }

    private static String names(Type[] types) {
        return Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(", "));
    }

    private static String access(int modifiers) {
        return (Modifier.isProtected(modifiers) ? "protected " : "") + (Modifier.isStatic(modifiers) ? "static " : "");
    }

    private static boolean visible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static Class<?> load(String name) {
        try {
            return Class.forName(name, false, PublicApi.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }
}
