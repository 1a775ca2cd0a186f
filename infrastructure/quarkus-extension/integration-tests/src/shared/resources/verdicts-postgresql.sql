-- What a migration would do, and the mapping knows nothing of.
create extension if not exists citext;
create collation accent_blind (provider = icu, locale = 'und-u-ks-level1', deterministic = false);

alter table Cell alter column caseless type citext;
alter table Cell alter column accentless type varchar(20) collate accent_blind;
alter table Cell alter column padded type char(4);
alter table Cell alter column price type numeric(6, 1);
alter table Cell alter column rough type real;
alter table Cell alter column wholeSecond type timestamp(0);
alter table Cell alter column moment type timestamptz(3);
alter table Cell alter column zoneless type timestamp;

alter table Coded drop constraint coded_code;
alter table Code alter column code type citext;
alter table Coded alter column code_code type citext;
alter table Coded add foreign key (code_code) references Code;

create unique index on Recycled (name) where not deleted;
create unique index on Stamped (name, deletion);

create unique index on Login (lower(email));
create unique index on Login (lower(nick), site);
create unique index on Coupon (code) where active;
create unique index on Coupon (slot) where stage in ('OPEN', 'HELD') and ended is null;
create unique index on Jar (seal) where filled;

create unique index not_in_the_mapping on Parcel (secret);
alter table Parcel rename constraint parcel_barcode_key to uq_parcel_barcode;
