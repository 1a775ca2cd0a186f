package dev.forecheck.platform.database.internal.migration;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.sql.DataSource;

/**
 * Migrations name the operator classes of extensions as {@code public.…}, and a managed server may have them in another
 * schema. A released migration cannot be edited, so its statements are adapted on their way to the server.
 */
final class ExtensionSchemas {
    private static final Pattern OPERATOR_CLASS = Pattern.compile("\\bpublic\\.(\\w+_ops)\\b");
    private static final String ELSEWHERE = """
            select c.opcname, c.opcnamespace::regnamespace::text from pg_opclass c join pg_depend d on d.objid = c.oid
            where d.classid = 'pg_opclass'::regclass and d.deptype = 'e' and c.opcnamespace::regnamespace::text <> 'public'
            """;

    private ExtensionSchemas() {}

    static DataSource adapting(DataSource source) {
        Map<String, String> schemas = elsewhere(source);
        UnaryOperator<String> adapt = sql -> OPERATOR_CLASS
                .matcher(sql)
                .replaceAll(name ->
                        Matcher.quoteReplacement(schemas.getOrDefault(name.group(1), "public") + "." + name.group(1)));
        return schemas.isEmpty() ? source : adapting(DataSource.class, source, adapt);
    }

    private static <T> T adapting(Class<T> type, Object target, UnaryOperator<String> adapt) {
        return type.cast(Proxy.newProxyInstance(
                ExtensionSchemas.class.getClassLoader(), new Class<?>[] {type}, (view, method, given) -> {
                    if (method.getName().equals("execute")) {
                        given[0] = adapt.apply((String) given[0]);
                    }
                    try {
                        Object result = method.invoke(target, given);
                        Class<?> kind = method.getReturnType();
                        return kind == Connection.class || kind == Statement.class
                                ? adapting(kind, result, adapt)
                                : result;
                    } catch (InvocationTargetException thrown) {
                        throw requireNonNull(thrown.getCause());
                    }
                }));
    }

    private static Map<String, String> elsewhere(DataSource source) {
        try (Connection connection = source.getConnection();
                Statement statement = connection.createStatement();
                ResultSet classes = statement.executeQuery(ELSEWHERE)) {
            Map<String, String> schemas = new HashMap<>();
            while (classes.next()) {
                schemas.put(classes.getString(1), classes.getString(2));
            }
            return schemas;
        } catch (SQLException e) {
            throw new IllegalStateException("The database's extensions cannot be read: " + e.getMessage(), e);
        }
    }
}
