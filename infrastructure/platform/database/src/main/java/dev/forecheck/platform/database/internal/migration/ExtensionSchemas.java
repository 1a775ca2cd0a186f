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
 * Makes migrations work on servers that install extensions outside the schema {@code public}. Migrations name the
 * operator classes of extensions as {@code public.…}, but a managed server may keep them in another schema. A released
 * migration cannot be edited, so its statements are rewritten as they are sent to the server.
 */
final class ExtensionSchemas {
    private static final Pattern OPERATOR_CLASS = Pattern.compile("\\bpublic\\.(\\w+_ops)\\b");
    private static final String OPERATOR_CLASSES_OUTSIDE_PUBLIC = """
            select c.opcname, c.opcnamespace::regnamespace::text from pg_opclass c join pg_depend d on d.objid = c.oid
            where d.classid = 'pg_opclass'::regclass and d.deptype = 'e' and c.opcnamespace::regnamespace::text <> 'public'
            """;

    private ExtensionSchemas() {}

    static DataSource withRewrittenSql(DataSource source) {
        Map<String, String> schemas = schemasByOperatorClass(source);
        UnaryOperator<String> rewrite = sql -> OPERATOR_CLASS
                .matcher(sql)
                .replaceAll(name ->
                        Matcher.quoteReplacement(schemas.getOrDefault(name.group(1), "public") + "." + name.group(1)));
        return schemas.isEmpty() ? source : withRewrittenSql(DataSource.class, source, rewrite);
    }

    private static <T> T withRewrittenSql(Class<T> type, Object target, UnaryOperator<String> rewrite) {
        return type.cast(Proxy.newProxyInstance(
                ExtensionSchemas.class.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                    if (method.getName().equals("execute")) {
                        arguments[0] = rewrite.apply((String) arguments[0]);
                    }
                    try {
                        Object result = method.invoke(target, arguments);
                        Class<?> returnType = method.getReturnType();
                        return returnType == Connection.class || returnType == Statement.class
                                ? withRewrittenSql(returnType, result, rewrite)
                                : result;
                    } catch (InvocationTargetException thrown) {
                        throw requireNonNull(thrown.getCause());
                    }
                }));
    }

    private static Map<String, String> schemasByOperatorClass(DataSource source) {
        try (Connection connection = source.getConnection();
                Statement statement = connection.createStatement();
                ResultSet classes = statement.executeQuery(OPERATOR_CLASSES_OUTSIDE_PUBLIC)) {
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
