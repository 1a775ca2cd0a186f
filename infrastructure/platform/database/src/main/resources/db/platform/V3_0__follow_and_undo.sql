-- An audit entry says how it came about. A transaction gives its import or cause in a local setting, so that every
-- statement's entries get it.
alter table audit
  add column import_id uuid,
  add column cause jsonb,
  add column plain_sql boolean not null default false;

-- The trigger's entries are the only ones in PostgreSQL's own JSON format, which has a space after each colon.
update audit set plain_sql = true where coalesce(after, before) ~ '^\{"[^"]*": ';

alter table audit
  alter import_id set default nullif(current_setting('forecheck.import', true), '')::uuid,
  alter cause set default nullif(current_setting('forecheck.cause', true), '')::jsonb,
  alter plain_sql set default pg_trigger_depth() > 0;

-- The primary key cannot give the order "id desc nulls last". A query that asks for it therefore uses these indexes,
-- and never walks back through the whole trail because the planner expects an early match.
create index audit_by_kind on audit (resource, action, caller, id nulls first);
create index audit_by_import on audit (import_id, id nulls first) where import_id is not null;
create index audit_by_time on audit (at);

-- An erasure looks through the stored reports, which are the answers without an ETag.
create index idempotency_reports on idempotency (expires) where etag is null;

create table audit_imports (
  id uuid primary key,
  number bigint generated always as identity unique,
  at timestamptz not null default clock_timestamp(),
  caller text not null,
  resource text not null,
  file text,
  history boolean not null,
  created integer not null,
  updated integer not null,
  undone_at timestamptz,
  undone_by text
);

-- A row of the change feed stands for consecutive audit entries of one resource, and has the position of the last of
-- them. Entries wait in the queue until they are committed, so none can appear behind a follower's cursor.
create table audit_queue (
  first_id bigint primary key,
  last_id bigint not null,
  at timestamptz not null,
  resource text collate "C" not null
);

create table audit_feed (
  position bigint primary key,
  first_id bigint not null,
  last_id bigint not null,
  resource text collate "C" not null
);

insert into audit_feed (position, first_id, last_id, resource)
select max(id), min(id), max(id), resource
from (select id, resource, id - row_number() over (partition by resource order by id) as run from audit) entries
group by resource, run;

create index audit_feed_by_resource on audit_feed (resource, position nulls first);

-- This function runs with its owner's rights, so that a database user who may write the audit trail needs no new grant.
create function audit_queue_changes() returns trigger language plpgsql
security definer set search_path = pg_catalog, pg_temp as $$
begin
  insert into ${flyway:defaultSchema}.audit_queue (first_id, last_id, at, resource)
  select min(id), max(id), min(at), resource
  from (select id, at, resource, id - row_number() over (partition by resource order by id) as run from added) entries
  group by resource, run;
  return null;
end $$;

create trigger feed after insert on audit
  referencing new table as added for each statement execute function audit_queue_changes();

-- This function moves at most so many committed rows from the queue to the feed, and returns their number.
--
-- It takes them in the order of their ids. A record's next change draws its id only after the previous change has
-- committed and released the row, so the changes of one record keep their order.
--
-- A position is at least the entry's time in microseconds. After a restore, the entries of the backup thus get the
-- positions that they had, and new entries lie beyond every cursor that was given out before.
create function audit_publish_changes(most integer) returns integer language plpgsql as $$
declare
  published integer;
begin
  if not exists (select from ${flyway:defaultSchema}.audit_queue) then
    return 0;
  end if;
  perform pg_advisory_xact_lock(hashtextextended('${flyway:defaultSchema}.audit_feed', 0));
  with taken as (
    delete from ${flyway:defaultSchema}.audit_queue
    where first_id = any(array(select first_id from ${flyway:defaultSchema}.audit_queue order by first_id limit most))
    returning *, last_id - first_id + 1 as size, (extract(epoch from at) * 1000000)::bigint as micros),
  counted as (select *, sum(size) over (order by first_id) as total from taken)
  insert into ${flyway:defaultSchema}.audit_feed (position, first_id, last_id, resource)
  select total + greatest(max(micros - (total - size)) over (order by first_id),
                          (select max(position) from ${flyway:defaultSchema}.audit_feed)),
         first_id, last_id, resource
  from counted;
  get diagnostics published = row_count;
  return published;
end $$;
