-- folded_key and the other folded_ columns are filled by the application, so that its checks and
-- these indexes compare alike. References hold the key's stored spelling.

create table countries (
  folded_key varchar collate "C" primary key,
  search varchar not null,
  code varchar collate "C" not null unique,
  name varchar collate "und-x-icu" not null
);

create table country_names (
  name varchar collate "C" primary key,
  code varchar collate "C" not null references countries (code)
);

create table customers (
  folded_key varchar collate "C" primary key,
  search varchar not null,
  code varchar collate "C" not null constraint customer_code_unique unique,
  name varchar collate "und-x-icu" not null,
  contact_name varchar,
  email varchar collate "und-x-icu",
  folded_email varchar collate "C" constraint customer_email_unique unique,
  phone varchar,
  address varchar,
  city varchar collate "und-x-icu",
  region varchar collate "und-x-icu",
  postal_code varchar,
  country varchar collate "C" not null constraint customer_country_exists references countries (code),
  sales_rep varchar collate "C",
  credit_limit numeric(18, 2) check (credit_limit >= 0),
  blocked boolean not null,
  exposure numeric not null default 0.00
) with (fillfactor = 85); -- room for a new exposure on the same page, which spares the indexes
create index customers_by_name on customers (name, folded_key);
create index customers_search on customers using gin (search public.gin_trgm_ops);
call audit_table('customers', 'customers', 'code');

create table products (
  folded_key varchar collate "C" primary key,
  search varchar not null,
  sku varchar collate "C" not null constraint product_sku_unique unique,
  name varchar collate "und-x-icu" not null,
  category varchar collate "und-x-icu",
  unit_price numeric(18, 4) not null check (unit_price >= 0),
  discontinued boolean not null
);
create index products_by_name on products (name, folded_key);
create index products_search on products using gin (search public.gin_trgm_ops);
call audit_table('products', 'products', 'sku');

create sequence order_numbers start 1000001;

create table orders (
  folded_key varchar collate "C" primary key,
  search varchar not null,
  number varchar collate "C" not null,
  customer varchar collate "C" not null constraint order_customer_exists references customers (code),
  customer_reference varchar,
  folded_reference varchar collate "C",
  sales_rep varchar collate "C",
  order_date date not null,
  required_date date check (required_date >= order_date),
  shipped_date date check (shipped_date >= order_date),
  status varchar collate "C" not null check (status in ('DRAFT', 'CONFIRMED', 'SHIPPED', 'PAID', 'CANCELLED')),
  total numeric(18, 2) not null
);
create unique index order_reference_unique on orders (folded_reference) where folded_reference is not null;
create index orders_by_customer on orders (customer, folded_key);
create index orders_by_date on orders (order_date, folded_key);
create index orders_by_status on orders (status, folded_key);
create index orders_by_total on orders (total, folded_key);
create index orders_search on orders using gin (search public.gin_trgm_ops);
call audit_table('orders', 'orders', 'number');

create table order_lines (
  order_key varchar collate "C" not null references orders on delete cascade,
  line_index integer not null,
  product varchar collate "C" not null constraint line_product_exists references products (sku),
  quantity integer not null check (quantity >= 1),
  unit_price numeric(18, 4) not null,
  discount numeric(7, 6) not null check (discount between 0 and 1),
  amount numeric(18, 2) not null,
  primary key (order_key, line_index)
);
create index lines_by_product on order_lines (product);
call audit_table('order_lines', 'orders', 'order_key', 'order_key');

-- The credit limit's guarantee. Each customer's exposure follows their confirmed and shipped orders,
-- so the check reads one row however many orders there are. Updating that row makes concurrent orders
-- of one customer take turns, and a rise beyond the limit fails unless it is a record of the past.
create function add_exposure(codes varchar[], amounts numeric[]) returns void
language plpgsql set enable_seqscan = off set plan_cache_mode = force_generic_plan as $$
declare
  exceeded boolean;
begin
  with raised as (
    update sales.customers c set exposure = c.exposure + change.amount
    from (select code, sum(amount) as amount from unnest(codes, amounts) u (code, amount)
          group by code having sum(amount) <> 0) change
    where c.code = change.code collate "C"
    returning change.amount > 0 and c.exposure > c.credit_limit as over_limit)
  select bool_or(over_limit) into exceeded from raised;
  if exceeded and current_setting('forecheck.history', true) is distinct from 'on' then
    raise check_violation using message = 'credit limit exceeded', constraint = 'credit_limit';
  end if;
end $$;

create function track_exposure() returns trigger language plpgsql as $$
declare
  codes varchar[];
  amounts numeric[];
begin
  if tg_op <> 'DELETE' then
    select array_agg(customer), array_agg(total) into codes, amounts
    from added where status in ('CONFIRMED', 'SHIPPED');
  end if;
  if tg_op <> 'INSERT' then
    select codes || array_agg(customer) collate "default", amounts || array_agg(-total) into codes, amounts
    from removed where status in ('CONFIRMED', 'SHIPPED');
  end if;
  if codes is not null then
    perform sales.add_exposure(codes, amounts);
  end if;
  return null;
end $$;

create trigger exposure_on_insert after insert on orders
  referencing new table as added for each statement execute function track_exposure();
create trigger exposure_on_update after update on orders
  referencing old table as removed new table as added for each statement execute function track_exposure();
create trigger exposure_on_delete after delete on orders
  referencing old table as removed for each statement execute function track_exposure();
