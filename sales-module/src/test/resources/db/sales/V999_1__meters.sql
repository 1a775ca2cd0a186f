create table meters (
  folded_key varchar collate "C" primary key,
  search varchar not null,
  serial varchar not null,
  reading bigint constraint reading_is_even check (reading % 2 = 0),
  read_at timestamptz,
  token uuid,
  sealed boolean,
  installed_at timestamptz not null
);
call audit_table('meters', 'meters', 'serial');
