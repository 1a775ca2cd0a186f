-- What a migration would do, and the mapping knows nothing of. The default collation ignores case and accents.
alter table Cell modify plain varchar(20) collate utf8mb4_nopad_bin;
alter table Cell modify padded char(4) collate utf8mb4_bin;
alter table Cell modify price numeric(6, 1);
alter table Cell modify rough float;
alter table Cell modify wholeSecond datetime(0);
alter table Cell modify moment datetime(3);

-- An index on an expression or on some rows is one on a generated column here.
alter table Recycled add live varchar(255) as (case when not deleted then name end);
create unique index recycled_live on Recycled (live);
create unique index stamped_name on Stamped (name, deletion);

alter table Login add lowerEmail varchar(255) as (lower(email));
create unique index login_email on Login (lowerEmail);
alter table Login add lowerNick varchar(255) as (lower(nick));
create unique index login_nick on Login (lowerNick, site);
alter table Coupon add activeCode varchar(255) as (case when active then code end);
create unique index coupon_code on Coupon (activeCode);
alter table Coupon add openSlot integer as (case when stage in ('OPEN', 'HELD') and ended is null then slot end);
create unique index coupon_slot on Coupon (openSlot);
alter table Jar add filledSeal varchar(255) as (case when filled then seal end);
create unique index jar_seal on Jar (filledSeal);

create unique index not_in_the_mapping on Parcel (secret);
