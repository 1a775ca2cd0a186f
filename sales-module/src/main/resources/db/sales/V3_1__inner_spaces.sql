-- Names that differ only in the spaces between their words are alike. Queries must repeat this expression to use the index.
drop index customers_alike;
create index customers_alike on customers ((regexp_replace(lower(name) collate "C", '[\s\u00a0\u3000]+', ' ', 'g')), country);
