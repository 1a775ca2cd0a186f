create index orders_by_required on orders (required_date, folded_key);
create index orders_by_shipped on orders (shipped_date, folded_key);
create index orders_by_rep on orders (sales_rep, folded_key) where sales_rep is not null;
create index customers_by_country on customers (country, folded_key);

-- Customers are changed in the order of their codes, so that two statements of many orders cannot deadlock.
create or replace function add_exposure(codes varchar[], amounts numeric[]) returns void
language plpgsql set enable_seqscan = off set enable_hashjoin = off set enable_mergejoin = off
set plan_cache_mode = force_generic_plan as $$
declare
  exceeded boolean;
begin
  with raised as (
    update sales.customers c set exposure = c.exposure + change.amount
    from (select code collate "C" as code, sum(amount) as amount from unnest(codes, amounts) u (code, amount)
          group by 1 having sum(amount) <> 0 order by 1) change
    where c.code = change.code
    returning change.amount > 0 and c.exposure > c.credit_limit as over_limit)
  select bool_or(over_limit) into exceeded from raised;
  if exceeded and current_setting('forecheck.history', true) is distinct from 'on' then
    raise check_violation using message = 'credit limit exceeded', constraint = 'credit_limit';
  end if;
end $$;
