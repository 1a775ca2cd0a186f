-- Undoing an import of employees asks whether each of them has become a customer's rep.
create index customers_by_rep on customers (sales_rep, folded_key) where sales_rep is not null;
