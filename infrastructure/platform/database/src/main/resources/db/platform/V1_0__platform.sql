-- The platform's tables, made in the schema of every context.
-- Versions are <format>_0 here and <format>_1 in a context, so that both share one history.

-- Contexts and replicas may start at once on one database.
select pg_advisory_xact_lock(hashtextextended('forecheck/extensions', 0));
create extension if not exists pg_trgm schema public;
create extension if not exists btree_gist schema public;

create table audit (
  id bigint generated always as identity primary key,
  at timestamptz not null default clock_timestamp(),
  caller text not null,
  action text not null,
  resource text collate "C" not null,
  folded_key text collate "C" not null,
  record_key text not null,
  before text,
  after text
);
create index audit_record on audit (folded_key, resource);

-- The application audits its own statements. This records all other SQL, with rows as they are stored.
-- Arguments: the resource, the column with the folded key, and the column with the key's spelling.
create function audit_foreign_change() returns trigger language plpgsql as $$
declare
  changed jsonb := to_jsonb(coalesce(new, old));
begin
  insert into ${flyway:defaultSchema}.audit (caller, action, resource, folded_key, record_key, before, after)
  values ('sql:' || session_user, case tg_op when 'INSERT' then 'create' else lower(tg_op) end,
          tg_argv[0], changed ->> tg_argv[1], changed ->> tg_argv[2], to_jsonb(old)::text, to_jsonb(new)::text);
  return null;
end $$;

create procedure audit_table(target regclass, resource text, key_column text, folded_column text default 'folded_key')
language plpgsql as $$
begin
  execute format(
    'create trigger audit after insert or update or delete on %s for each row
     when (current_setting(''forecheck.audited'', true) is distinct from ''on'' and pg_trigger_depth() = 0)
     execute function ${flyway:defaultSchema}.audit_foreign_change(%L, %L, %L)',
    target, resource, folded_column, key_column);
end $$;

create table idempotency (
  caller text collate "C" not null,
  key text collate "C" not null,
  fingerprint text not null,
  status integer not null,
  body text not null,
  location text,
  etag text,
  expires timestamptz not null,
  primary key (caller, key)
);
create index idempotency_expires on idempotency (expires);

create table rules (
  folded_key varchar collate "C" primary key,
  search varchar not null,
  code varchar not null,
  resource varchar not null,
  field varchar not null,
  check_kind varchar not null,
  value varchar,
  severity varchar not null,
  message varchar,
  condition varchar,
  site varchar
);
call audit_table('rules', 'rules', 'code');
