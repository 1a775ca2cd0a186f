-- A cancelled order gives up its reference, so that it can be entered again.
drop index order_reference_unique;
create unique index order_reference_unique on orders (folded_reference)
  where folded_reference is not null and status <> 'CANCELLED';

create index customers_alike on customers ((lower(name) collate "C"), country);
