package dev.forecheck.quarkus.internal.sql;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hibernate.boot.model.naming.Identifier;
import org.hibernate.engine.spi.LoadQueryInfluencers;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.metamodel.mapping.SelectableMapping;
import org.hibernate.query.internal.QueryParameterBindingsImpl;
import org.hibernate.query.spi.QueryOptions;
import org.hibernate.query.sqm.internal.DomainParameterXref;
import org.hibernate.query.sqm.sql.internal.StandardSqmTranslator;
import org.hibernate.query.sqm.tree.SqmStatement;
import org.hibernate.query.sqm.tree.predicate.SqmGroupedPredicate;
import org.hibernate.query.sqm.tree.select.SqmSelectClause;
import org.hibernate.sql.ast.Clause;
import org.hibernate.sql.ast.tree.expression.AliasedExpression;
import org.hibernate.sql.ast.tree.expression.ColumnReference;
import org.hibernate.sql.ast.tree.expression.Expression;
import org.hibernate.sql.ast.tree.expression.Star;
import org.hibernate.sql.ast.tree.from.NamedTableReference;
import org.hibernate.sql.ast.tree.from.TableGroup;
import org.hibernate.sql.ast.tree.from.TableReferenceJoin;
import org.hibernate.sql.ast.tree.predicate.GroupedPredicate;
import org.hibernate.sql.ast.tree.predicate.Predicate;
import org.hibernate.sql.ast.tree.select.QuerySpec;
import org.hibernate.sql.ast.tree.select.SelectClause;
import org.hibernate.sql.ast.tree.select.SelectStatement;
import org.hibernate.sql.exec.spi.JdbcParameterBindings;
import org.hibernate.sql.exec.spi.JdbcSelect;
import org.hibernate.sql.results.internal.SqlSelectionImpl;
import org.jspecify.annotations.Nullable;

/**
 * Has Hibernate translate an HQL select to SQL, so that a rule's statement can use it as a subquery. HQL itself cannot
 * join a list of keys. The selected columns are named {@code c0}, {@code c1} and so on.
 */
final class TranslatedSelect {
    /** This pattern matches the table aliases that Hibernate generates, such as {@code f1_0}. */
    private static final Pattern TABLE_ALIAS = Pattern.compile("\\w\\d+_\\d+\\.");

    private final SessionFactoryImplementor factory;
    private final List<Expression> selected = new ArrayList<>();
    private final QuerySpec query;
    private @Nullable Predicate condition;

    /** Extends Hibernate's translator to capture the selected expressions and the rule's condition. */
    private final class Translator extends StandardSqmTranslator<SelectStatement> {

        Translator(SqmStatement<?> hql, LoadQueryInfluencers influencers) {
            super(
                    hql,
                    QueryOptions.NONE,
                    DomainParameterXref.EMPTY,
                    QueryParameterBindingsImpl.EMPTY,
                    influencers,
                    influencers.getSessionFactory().getSqlTranslationEngine(),
                    false);
        }

        /**
         * Captures the selected expressions of the outer select. The inherited method would prepare to read each
         * result, which it cannot do for {@code fk(...)}.
         */
        @Override
        public SelectClause visitSelectClause(SqmSelectClause clause) {
            if (!selected.isEmpty()) {
                return super.visitSelectClause(clause);
            }
            getCurrentClauseStack().push(Clause.SELECT);
            clause.getSelectionItems().forEach(item -> selected.add((Expression) item.accept(this)));
            getCurrentClauseStack().pop();
            return new SelectClause();
        }

        /**
         * Captures each parenthesised predicate. The rule's condition is in the outermost parentheses, which are
         * finished last and so remain captured.
         */
        @Override
        public GroupedPredicate visitGroupedPredicate(SqmGroupedPredicate parentheses) {
            GroupedPredicate translated = super.visitGroupedPredicate(parentheses);
            condition = translated;
            return translated;
        }
    }

    /**
     * Translates an HQL select to Hibernate's SQL tree.
     *
     * @param influencers supplies the filters that a session has enabled
     */
    TranslatedSelect(SqmStatement<?> hql, LoadQueryInfluencers influencers) {
        this.factory = influencers.getSessionFactory();
        this.query = new Translator(hql, influencers).translate().getSqlAst().getQuerySpec();
    }

    /** Returns the select of the rows that Hibernate itself would return, with its restrictions and filters applied. */
    JdbcSelect visibleRows() {
        return select(query.getWhereClauseRestrictions());
    }

    /**
     * Returns the SQL that also selects the rows that Hibernate hides: soft-deleted and filtered ones, and those of
     * other subclasses.
     */
    String allRows() {
        return select(condition).getSqlString();
    }

    /**
     * Rewrites the rule's condition for a row {@code k} that has only the selected columns. Returns null if there is no
     * condition, or if it needs more than those columns, such as another table.
     */
    @Nullable
    String conditionOnSelection() {
        if (condition == null) {
            return null;
        }
        QuerySpec alone = new QuerySpec(true);
        alone.getSelectClause().addSqlSelection(new SqlSelectionImpl(new Star()));
        alone.applyPredicate(condition);
        JdbcSelect rendered = render(alone);
        String sql = rendered.getSqlString().replaceFirst("(?s).*? where ", "");
        for (int index = 0; index < selected.size(); index++) {
            ColumnReference column = selected.get(index).getColumnReference();
            if (column != null) {
                sql = sql.replaceAll(
                        "(?<![\\w.])" + Pattern.quote(column.getExpressionText()) + "(?![\\w$])", "k.c" + index);
            }
        }
        boolean readsMore = TABLE_ALIAS.matcher(sql).find()
                || !rendered.getParameterBinders().isEmpty();
        return readsMore ? null : sql;
    }

    /**
     * Describes the database column behind each selected attribute.
     *
     * @param paths the selected attributes
     */
    List<SqlColumn> columns(List<String> paths) {
        return IntStream.range(0, paths.size())
                .mapToObj(index -> describe(selected.get(index), paths.get(index)))
                .toList();
    }

    private SqlColumn describe(Expression expression, String path) {
        ColumnReference column = expression.getColumnReference();
        boolean plain = column != null
                && !column.isColumnExpressionFormula()
                && column.getExpressionText().equals(column.getQualifier() + "." + column.getColumnExpression());
        String table = plain ? tableOf(column) : null;
        if (table == null) {
            return new SqlColumn(expression.getExpressionType().getSingleJdbcMapping(), null, path, "?");
        }
        String write = root().getModelPart().findByPath(path) instanceof SelectableMapping mapping
                ? mapping.getWriteExpression()
                : "?";
        return new SqlColumn(
                column.getJdbcMapping(),
                table,
                Identifier.toIdentifier(column.getColumnExpression()).getCanonicalName(),
                write);
    }

    /**
     * Returns the name of the entity's table that has this column, or null if there is none. With a table per class,
     * the query's root is a union in parentheses and not a table.
     */
    private @Nullable String tableOf(ColumnReference column) {
        return Stream.concat(
                        Stream.of(root().getPrimaryTableReference()),
                        root().getTableReferenceJoins().stream().map(TableReferenceJoin::getJoinedTableReference))
                .filter(table -> table.getIdentificationVariable().equals(column.getQualifier()))
                .filter(NamedTableReference.class::isInstance)
                .map(table -> ((NamedTableReference) table).getTableExpression())
                .filter(table -> !table.startsWith("("))
                .findFirst()
                .orElse(null);
    }

    private TableGroup root() {
        return query.getFromClause().getRoots().get(0);
    }

    private JdbcSelect select(@Nullable Predicate where) {
        QuerySpec select = new QuerySpec(true);
        select.getFromClause().addRoot(root());
        for (int index = 0; index < selected.size(); index++) {
            select.getSelectClause()
                    .addSqlSelection(
                            new SqlSelectionImpl(index, new AliasedExpression(selected.get(index), "c" + index)));
        }
        select.applyPredicate(where);
        return render(select);
    }

    private JdbcSelect render(QuerySpec select) {
        return factory.getJdbcServices()
                .getJdbcEnvironment()
                .getSqlAstTranslatorFactory()
                .buildSelectTranslator(factory, new SelectStatement(select))
                .translate(JdbcParameterBindings.NO_BINDINGS, QueryOptions.NONE);
    }
}
