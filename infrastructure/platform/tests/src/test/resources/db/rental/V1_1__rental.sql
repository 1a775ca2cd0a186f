-- Every reference has a foreign key, so that one stored in the wrong spelling fails.

create table members (
  folded_key varchar collate "C" primary key,
  search varchar not null,
  code varchar collate "C" not null unique,
  name varchar collate "und-x-icu" not null,
  email varchar collate "und-x-icu",
  folded_email varchar collate "C" unique,
  card varchar collate "C" unique,
  phone varchar,
  address varchar,
  city varchar collate "und-x-icu",
  region varchar collate "und-x-icu",
  note varchar,
  sponsor varchar collate "C" references members (code),
  birth_date date,
  join_date date,
  visits integer,
  deposit numeric(18, 2),
  banned boolean not null
);
call audit_table('members', 'members', 'code');

create table tools (
  folded_key varchar collate "C" primary key,
  search varchar not null,
  tag varchar collate "C" not null unique,
  name varchar collate "und-x-icu" not null,
  rate numeric(18, 4) not null,
  category varchar
);
call audit_table('tools', 'tools', 'tag');

create sequence rental_numbers start 1000001;

create table rentals (
  folded_key varchar collate "C" primary key,
  search varchar not null,
  number varchar collate "C" not null,
  member varchar collate "C" not null references members (code),
  reference varchar,
  folded_reference varchar collate "C" unique,
  guarantor varchar collate "C" references members (code),
  receipt_to varchar,
  start_date date not null,
  due_date date,
  collected_date date,
  status varchar collate "C" not null,
  total numeric(18, 2) not null
);
call audit_table('rentals', 'rentals', 'number');

create table rental_lines (
  rental_key varchar collate "C" not null references rentals on delete cascade,
  line_index integer not null,
  tool varchar collate "C" not null references tools (tag),
  quantity integer not null,
  rate numeric(18, 4) not null,
  discount numeric(7, 6) not null,
  primary key (rental_key, line_index)
);
call audit_table('rental_lines', 'rentals', 'rental_key', 'rental_key');

create table branches (
  folded_key varchar collate "C" primary key,
  search varchar not null,
  code varchar not null
);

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
