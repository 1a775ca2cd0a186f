SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
CREATE SCHEMA hr;
CREATE SCHEMA sales;
CREATE EXTENSION IF NOT EXISTS btree_gist WITH SCHEMA public;
COMMENT ON EXTENSION btree_gist IS 'support for indexing common datatypes in GiST';
CREATE EXTENSION IF NOT EXISTS pg_trgm WITH SCHEMA public;
COMMENT ON EXTENSION pg_trgm IS 'text similarity measurement and index searching based on trigrams';
CREATE FUNCTION hr.audit_foreign_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
declare
  changed jsonb := to_jsonb(coalesce(new, old));
begin
  insert into hr.audit (caller, action, resource, folded_key, record_key, before, after)
  values ('sql:' || session_user, case tg_op when 'INSERT' then 'create' else lower(tg_op) end,
          tg_argv[0], changed ->> tg_argv[1], changed ->> tg_argv[2], to_jsonb(old)::text, to_jsonb(new)::text);
  return null;
end $$;
CREATE PROCEDURE hr.audit_table(IN target regclass, IN resource text, IN key_column text, IN folded_column text DEFAULT 'folded_key'::text)
    LANGUAGE plpgsql
    AS $$
begin
  execute format(
    'create trigger audit after insert or update or delete on %s for each row
     when (current_setting(''forecheck.audited'', true) is distinct from ''on'' and pg_trigger_depth() = 0)
     execute function hr.audit_foreign_change(%L, %L, %L)',
    target, resource, folded_column, key_column);
end $$;
CREATE FUNCTION sales.add_exposure(codes character varying[], amounts numeric[]) RETURNS void
    LANGUAGE plpgsql
    SET enable_seqscan TO 'off'
    SET plan_cache_mode TO 'force_generic_plan'
    AS $$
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
CREATE FUNCTION sales.audit_foreign_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
declare
  changed jsonb := to_jsonb(coalesce(new, old));
begin
  insert into sales.audit (caller, action, resource, folded_key, record_key, before, after)
  values ('sql:' || session_user, case tg_op when 'INSERT' then 'create' else lower(tg_op) end,
          tg_argv[0], changed ->> tg_argv[1], changed ->> tg_argv[2], to_jsonb(old)::text, to_jsonb(new)::text);
  return null;
end $$;
CREATE PROCEDURE sales.audit_table(IN target regclass, IN resource text, IN key_column text, IN folded_column text DEFAULT 'folded_key'::text)
    LANGUAGE plpgsql
    AS $$
begin
  execute format(
    'create trigger audit after insert or update or delete on %s for each row
     when (current_setting(''forecheck.audited'', true) is distinct from ''on'' and pg_trigger_depth() = 0)
     execute function sales.audit_foreign_change(%L, %L, %L)',
    target, resource, folded_column, key_column);
end $$;
CREATE FUNCTION sales.track_exposure() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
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
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE hr.audit (
    id bigint NOT NULL,
    at timestamp with time zone DEFAULT clock_timestamp() NOT NULL,
    caller text NOT NULL,
    action text NOT NULL,
    resource text NOT NULL COLLATE pg_catalog."C",
    folded_key text NOT NULL COLLATE pg_catalog."C",
    record_key text NOT NULL,
    before text,
    after text
);
ALTER TABLE hr.audit ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME hr.audit_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE hr.departments (
    folded_key character varying NOT NULL COLLATE pg_catalog."C",
    search character varying NOT NULL,
    code character varying NOT NULL COLLATE pg_catalog."C",
    name character varying NOT NULL COLLATE pg_catalog."und-x-icu",
    folded_name character varying NOT NULL COLLATE pg_catalog."C",
    parent character varying COLLATE pg_catalog."C",
    manager character varying COLLATE pg_catalog."C"
);
CREATE TABLE hr.employees (
    folded_key character varying NOT NULL COLLATE pg_catalog."C",
    search character varying NOT NULL,
    number character varying NOT NULL COLLATE pg_catalog."C",
    first_name character varying NOT NULL COLLATE pg_catalog."und-x-icu",
    last_name character varying NOT NULL COLLATE pg_catalog."und-x-icu",
    email character varying COLLATE pg_catalog."und-x-icu",
    folded_email character varying COLLATE pg_catalog."C",
    title character varying COLLATE pg_catalog."und-x-icu",
    job character varying COLLATE pg_catalog."C",
    department character varying COLLATE pg_catalog."C",
    manager character varying COLLATE pg_catalog."C",
    birth_date date,
    hire_date date NOT NULL,
    end_date date,
    salary numeric(18,2),
    annual_leave_days integer NOT NULL,
    CONSTRAINT employees_check CHECK ((hire_date >= birth_date)),
    CONSTRAINT employees_check1 CHECK ((end_date >= hire_date))
);
CREATE TABLE hr.flyway_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);
CREATE TABLE hr.holidays (
    folded_key character varying NOT NULL COLLATE pg_catalog."C",
    search character varying NOT NULL,
    day date NOT NULL,
    name character varying NOT NULL COLLATE pg_catalog."und-x-icu"
);
CREATE TABLE hr.idempotency (
    caller text NOT NULL COLLATE pg_catalog."C",
    key text NOT NULL COLLATE pg_catalog."C",
    fingerprint text NOT NULL,
    status integer NOT NULL,
    body text NOT NULL,
    location text,
    etag text,
    expires timestamp with time zone NOT NULL
);
CREATE TABLE hr.jobs (
    folded_key character varying NOT NULL COLLATE pg_catalog."C",
    search character varying NOT NULL,
    code character varying NOT NULL COLLATE pg_catalog."C",
    title character varying NOT NULL COLLATE pg_catalog."und-x-icu",
    min_salary numeric(18,2),
    max_salary numeric(18,2),
    CONSTRAINT jobs_check CHECK ((max_salary >= min_salary))
);
CREATE SEQUENCE hr.leave_ids
    START WITH 1000001
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
CREATE TABLE hr.leave_requests (
    folded_key character varying NOT NULL COLLATE pg_catalog."C",
    search character varying NOT NULL,
    id character varying NOT NULL COLLATE pg_catalog."C",
    employee character varying NOT NULL COLLATE pg_catalog."C",
    type character varying NOT NULL,
    first_day date NOT NULL,
    last_day date NOT NULL,
    status character varying NOT NULL,
    days integer NOT NULL,
    CONSTRAINT leave_requests_check CHECK ((last_day >= first_day)),
    CONSTRAINT leave_requests_status_check CHECK (((status)::text = ANY ((ARRAY['REQUESTED'::character varying, 'APPROVED'::character varying, 'REJECTED'::character varying, 'CANCELLED'::character varying])::text[]))),
    CONSTRAINT leave_requests_type_check CHECK (((type)::text = ANY ((ARRAY['ANNUAL'::character varying, 'SICK'::character varying, 'UNPAID'::character varying])::text[])))
);
CREATE TABLE hr.rules (
    folded_key character varying NOT NULL COLLATE pg_catalog."C",
    search character varying NOT NULL,
    code character varying NOT NULL,
    resource character varying NOT NULL,
    field character varying NOT NULL,
    check_kind character varying NOT NULL,
    value character varying,
    severity character varying NOT NULL,
    message character varying,
    condition character varying,
    site character varying
);
CREATE TABLE sales.audit (
    id bigint NOT NULL,
    at timestamp with time zone DEFAULT clock_timestamp() NOT NULL,
    caller text NOT NULL,
    action text NOT NULL,
    resource text NOT NULL COLLATE pg_catalog."C",
    folded_key text NOT NULL COLLATE pg_catalog."C",
    record_key text NOT NULL,
    before text,
    after text
);
ALTER TABLE sales.audit ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME sales.audit_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE sales.countries (
    folded_key character varying NOT NULL COLLATE pg_catalog."C",
    search character varying NOT NULL,
    code character varying NOT NULL COLLATE pg_catalog."C",
    name character varying NOT NULL COLLATE pg_catalog."und-x-icu"
);
CREATE TABLE sales.country_names (
    name character varying NOT NULL COLLATE pg_catalog."C",
    code character varying NOT NULL COLLATE pg_catalog."C"
);
CREATE TABLE sales.customers (
    folded_key character varying NOT NULL COLLATE pg_catalog."C",
    search character varying NOT NULL,
    code character varying NOT NULL COLLATE pg_catalog."C",
    name character varying NOT NULL COLLATE pg_catalog."und-x-icu",
    contact_name character varying,
    email character varying COLLATE pg_catalog."und-x-icu",
    folded_email character varying COLLATE pg_catalog."C",
    phone character varying,
    address character varying,
    city character varying COLLATE pg_catalog."und-x-icu",
    region character varying COLLATE pg_catalog."und-x-icu",
    postal_code character varying,
    country character varying NOT NULL COLLATE pg_catalog."C",
    sales_rep character varying COLLATE pg_catalog."C",
    credit_limit numeric(18,2),
    blocked boolean NOT NULL,
    exposure numeric DEFAULT 0.00 NOT NULL,
    CONSTRAINT customers_credit_limit_check CHECK ((credit_limit >= (0)::numeric))
)
WITH (fillfactor='85');
CREATE TABLE sales.flyway_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);
CREATE TABLE sales.idempotency (
    caller text NOT NULL COLLATE pg_catalog."C",
    key text NOT NULL COLLATE pg_catalog."C",
    fingerprint text NOT NULL,
    status integer NOT NULL,
    body text NOT NULL,
    location text,
    etag text,
    expires timestamp with time zone NOT NULL
);
CREATE TABLE sales.order_lines (
    order_key character varying NOT NULL COLLATE pg_catalog."C",
    line_index integer NOT NULL,
    product character varying NOT NULL COLLATE pg_catalog."C",
    quantity integer NOT NULL,
    unit_price numeric(18,4) NOT NULL,
    discount numeric(7,6) NOT NULL,
    amount numeric(18,2) NOT NULL,
    CONSTRAINT order_lines_discount_check CHECK (((discount >= (0)::numeric) AND (discount <= (1)::numeric))),
    CONSTRAINT order_lines_quantity_check CHECK ((quantity >= 1))
);
CREATE SEQUENCE sales.order_numbers
    START WITH 1000001
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
CREATE TABLE sales.orders (
    folded_key character varying NOT NULL COLLATE pg_catalog."C",
    search character varying NOT NULL,
    number character varying NOT NULL COLLATE pg_catalog."C",
    customer character varying NOT NULL COLLATE pg_catalog."C",
    customer_reference character varying,
    folded_reference character varying COLLATE pg_catalog."C",
    sales_rep character varying COLLATE pg_catalog."C",
    order_date date NOT NULL,
    required_date date,
    shipped_date date,
    status character varying NOT NULL COLLATE pg_catalog."C",
    total numeric(18,2) NOT NULL,
    CONSTRAINT orders_check CHECK ((required_date >= order_date)),
    CONSTRAINT orders_check1 CHECK ((shipped_date >= order_date)),
    CONSTRAINT orders_status_check CHECK (((status)::text = ANY ((ARRAY['DRAFT'::character varying, 'CONFIRMED'::character varying, 'SHIPPED'::character varying, 'PAID'::character varying, 'CANCELLED'::character varying])::text[])))
);
CREATE TABLE sales.products (
    folded_key character varying NOT NULL COLLATE pg_catalog."C",
    search character varying NOT NULL,
    sku character varying NOT NULL COLLATE pg_catalog."C",
    name character varying NOT NULL COLLATE pg_catalog."und-x-icu",
    category character varying COLLATE pg_catalog."und-x-icu",
    unit_price numeric(18,4) NOT NULL,
    discontinued boolean NOT NULL,
    CONSTRAINT products_unit_price_check CHECK ((unit_price >= (0)::numeric))
);
CREATE TABLE sales.rules (
    folded_key character varying NOT NULL COLLATE pg_catalog."C",
    search character varying NOT NULL,
    code character varying NOT NULL,
    resource character varying NOT NULL,
    field character varying NOT NULL,
    check_kind character varying NOT NULL,
    value character varying,
    severity character varying NOT NULL,
    message character varying,
    condition character varying,
    site character varying
);
INSERT INTO hr.audit OVERRIDING SYSTEM VALUE VALUES
	(1, '2026-12-18 05:37:59.018372+00', 'admin', 'create', 'jobs', 'rep', 'REP', NULL, '{"code":"REP","title":"Account manager","minSalary":40000.00,"maxSalary":70000.50}'),
	(2, '2026-12-18 05:37:59.142976+00', 'admin', 'create', 'departments', 'all', 'ALL', NULL, '{"code":"ALL","name":"Company","parent":null,"manager":null}'),
	(3, '2026-12-18 05:37:59.25547+00', 'admin', 'create', 'employees', '007', '007', NULL, '{"number":"007","firstName":"Zoë","lastName":"王","email":"Zoe@Example.com","title":"Lead","job":"REP","department":"ALL","manager":null,"birthDate":"1980-02-29","hireDate":"2020-01-01","endDate":null,"salary":50000.00,"annualLeaveDays":30}'),
	(4, '2026-12-18 05:37:59.347862+00', 'admin', 'create', 'employees', '8', '8', NULL, '{"number":"8","firstName":"A","lastName":"B","email":null,"title":null,"job":null,"department":null,"manager":"007","birthDate":null,"hireDate":"2020-01-01","endDate":"2024-06-30","salary":null,"annualLeaveDays":25}'),
	(5, '2026-12-18 05:37:59.40415+00', 'admin', 'create', 'departments', 'a/b 1', 'A/B 1', NULL, '{"code":"A/B 1","name":"Sales","parent":"ALL","manager":"007"}'),
	(6, '2026-12-18 05:37:59.459358+00', 'admin', 'create', 'holidays', '2025-05-01', '2025-05-01', NULL, '{"date":"2025-05-01","name":"Labour Day"}'),
	(7, '2026-12-18 05:37:59.569123+00', 'admin', 'create', 'leave-requests', 'lr-1000001', 'LR-1000001', NULL, '{"id":"LR-1000001","employee":"007","type":"ANNUAL","from":"2025-04-28","to":"2025-05-02","status":"REQUESTED","days":4}'),
	(8, '2026-12-18 05:37:59.640679+00', 'admin', 'approve', 'leave-requests', 'lr-1000001', 'LR-1000001', '{"id":"LR-1000001","employee":"007","type":"ANNUAL","from":"2025-04-28","to":"2025-05-02","status":"REQUESTED","days":4}', '{"id":"LR-1000001","employee":"007","type":"ANNUAL","from":"2025-04-28","to":"2025-05-02","status":"APPROVED","days":4}'),
	(9, '2026-12-18 05:37:59.724688+00', 'admin', 'create', 'rules', 'has-email', 'has-email', NULL, '{"code":"has-email","resource":"employees","field":"email","check":"required","value":null,"severity":"warning","message":null,"when":null,"site":null}');
INSERT INTO hr.departments VALUES
	('all', 'all company', 'ALL', 'Company', 'company', NULL, NULL),
	('a/b 1', 'a/b 1 sales', 'A/B 1', 'Sales', 'salesall', 'ALL', '007');
INSERT INTO hr.employees VALUES
	('007', '007 zoe 王 zoe@example.com lead', '007', 'Zoë', '王', 'Zoe@Example.com', 'zoe@example.com', 'Lead', 'REP', 'ALL', NULL, '1980-02-29', '2020-01-01', NULL, 50000.00, 30),
	('8', '8 a b', '8', 'A', 'B', NULL, NULL, NULL, NULL, NULL, '007', NULL, '2020-01-01', '2024-06-30', NULL, 25);
INSERT INTO hr.flyway_schema_history VALUES
	(0, NULL, '<< Flyway Schema Creation >>', 'SCHEMA', '"hr"', NULL, 'forecheck', '2026-12-18 05:37:55.934009', 0, true),
	(1, '1.0', 'platform', 'SQL', 'V1_0__platform.sql', -1939443032, 'forecheck', '2026-12-18 05:37:56.041568', 112, true),
	(2, '1.1', 'hr', 'SQL', 'V1_1__hr.sql', -1437021513, 'forecheck', '2026-12-18 05:37:56.199633', 94, true);
INSERT INTO hr.holidays VALUES
	('2025-05-01', '2025-05-01 labour day', '2025-05-01', 'Labour Day');
INSERT INTO hr.jobs VALUES
	('rep', 'rep account manager', 'REP', 'Account manager', 40000.00, 70000.50);
INSERT INTO hr.leave_requests VALUES
	('lr-1000001', 'lr-1000001 007', 'LR-1000001', '007', 'ANNUAL', '2025-04-28', '2025-05-02', 'APPROVED', 4);
INSERT INTO hr.rules VALUES
	('has-email', 'has-email employees email', 'has-email', 'employees', 'email', 'REQUIRED', NULL, 'WARNING', NULL, NULL, NULL);
INSERT INTO sales.audit OVERRIDING SYSTEM VALUE VALUES
	(1, '2026-12-18 05:37:59.871302+00', 'admin', 'create', 'products', 'tea', 'TEA', NULL, '{"sku":"TEA","name":"Tea","category":"Drinks","unitPrice":10.1234,"discontinued":false}'),
	(2, '2026-12-18 05:38:00.067635+00', 'admin', 'create', 'customers', 'müller', 'MÜLLER', NULL, '{"code":"MÜLLER","name":"Müller & Söhne","contactName":"Purchasing","email":"buy@mueller.example","phone":"+49 30 1234","address":"Weg 1","city":"Berlin","region":"BE","postalCode":"01234","country":"DE","salesRep":"007","creditLimit":1020.00,"blocked":false}'),
	(3, '2026-12-18 05:38:00.205874+00', 'admin', 'create', 'orders', 'so-1000001', 'SO-1000001', NULL, '{"number":"SO-1000001","customer":"MÜLLER","customerReference":"PO 1","salesRep":"007","orderDate":"2025-01-02","requiredDate":"2025-02-01","shippedDate":null,"status":"CONFIRMED","lines":[{"product":"TEA","quantity":3,"unitPrice":10.1234,"discount":0.15,"amount":25.81},{"product":"TEA","quantity":1,"unitPrice":1.00,"discount":0.00,"amount":1.00}],"total":26.81}'),
	(4, '2026-12-18 05:38:00.278721+00', 'admin', 'create', 'rules', 'max-discount', 'max-discount', NULL, '{"code":"max-discount","resource":"orders","field":"lines.discount","check":"max","value":0.25,"severity":"error","message":"Ask first.","when":{"field":"status","equals":"CONFIRMED"},"site":"de"}');
INSERT INTO sales.countries VALUES
	('ad', 'ad and andorra', 'AD', 'Andorra'),
	('ae', 'ae are united arab emirates uae', 'AE', 'United Arab Emirates'),
	('af', 'af afg afghanistan', 'AF', 'Afghanistan'),
	('ag', 'ag atg antigua and barbuda antigua & barbuda', 'AG', 'Antigua and Barbuda'),
	('ai', 'ai aia anguilla', 'AI', 'Anguilla'),
	('al', 'al alb albania', 'AL', 'Albania'),
	('am', 'am arm armenia', 'AM', 'Armenia'),
	('ao', 'ao ago angola', 'AO', 'Angola'),
	('aq', 'aq ata antarctica', 'AQ', 'Antarctica'),
	('ar', 'ar arg argentina', 'AR', 'Argentina'),
	('as', 'as asm american samoa', 'AS', 'American Samoa'),
	('at', 'at aut austria', 'AT', 'Austria'),
	('au', 'au aus australia', 'AU', 'Australia'),
	('aw', 'aw abw aruba', 'AW', 'Aruba'),
	('ax', 'ax ala aland islands', 'AX', 'Åland Islands'),
	('az', 'az aze azerbaijan', 'AZ', 'Azerbaijan'),
	('ba', 'ba bih bosnia and herzegovina bosnia & herzegovina', 'BA', 'Bosnia and Herzegovina'),
	('bb', 'bb brb barbados', 'BB', 'Barbados'),
	('bd', 'bd bgd bangladesh', 'BD', 'Bangladesh'),
	('be', 'be bel belgium', 'BE', 'Belgium'),
	('bf', 'bf bfa burkina faso', 'BF', 'Burkina Faso'),
	('bg', 'bg bgr bulgaria', 'BG', 'Bulgaria'),
	('bh', 'bh bhr bahrain', 'BH', 'Bahrain'),
	('bi', 'bi bdi burundi', 'BI', 'Burundi'),
	('bj', 'bj ben benin', 'BJ', 'Benin'),
	('bl', 'bl blm saint barthelemy st barthelemy', 'BL', 'Saint Barthélemy'),
	('bm', 'bm bmu bermuda', 'BM', 'Bermuda'),
	('bn', 'bn brn brunei brunei darussalam', 'BN', 'Brunei'),
	('bo', 'bo bol bolivia', 'BO', 'Bolivia'),
	('bq', 'bq bes caribbean netherlands', 'BQ', 'Caribbean Netherlands'),
	('br', 'br bra brazil', 'BR', 'Brazil'),
	('bs', 'bs bhs bahamas the bahamas', 'BS', 'Bahamas'),
	('bt', 'bt btn bhutan', 'BT', 'Bhutan'),
	('bv', 'bv bvt bouvet island', 'BV', 'Bouvet Island'),
	('bw', 'bw bwa botswana', 'BW', 'Botswana'),
	('by', 'by blr belarus', 'BY', 'Belarus'),
	('bz', 'bz blz belize', 'BZ', 'Belize'),
	('ca', 'ca can canada', 'CA', 'Canada'),
	('cc', 'cc cck cocos (keeling) islands', 'CC', 'Cocos (Keeling) Islands'),
	('cd', 'cd cod democratic republic of the congo congo - kinshasa dr congo drc congo-kinshasa', 'CD', 'Democratic Republic of the Congo'),
	('cf', 'cf caf central african republic', 'CF', 'Central African Republic'),
	('cg', 'cg cog republic of the congo congo - brazzaville congo congo-brazzaville', 'CG', 'Republic of the Congo'),
	('ch', 'ch che switzerland', 'CH', 'Switzerland'),
	('ci', 'ci civ cote d''ivoire ivory coast', 'CI', 'Côte d''Ivoire'),
	('ck', 'ck cok cook islands', 'CK', 'Cook Islands'),
	('cl', 'cl chl chile', 'CL', 'Chile'),
	('cm', 'cm cmr cameroon', 'CM', 'Cameroon'),
	('cn', 'cn chn china people''s republic of china', 'CN', 'China'),
	('co', 'co col colombia', 'CO', 'Colombia'),
	('cr', 'cr cri costa rica', 'CR', 'Costa Rica'),
	('cu', 'cu cub cuba', 'CU', 'Cuba'),
	('cv', 'cv cpv cape verde cabo verde', 'CV', 'Cape Verde'),
	('cw', 'cw cuw curacao', 'CW', 'Curaçao'),
	('cx', 'cx cxr christmas island', 'CX', 'Christmas Island'),
	('cy', 'cy cyp cyprus', 'CY', 'Cyprus'),
	('cz', 'cz cze czechia czech republic', 'CZ', 'Czechia'),
	('de', 'de deu germany', 'DE', 'Germany'),
	('dj', 'dj dji djibouti', 'DJ', 'Djibouti'),
	('dk', 'dk dnk denmark', 'DK', 'Denmark'),
	('dm', 'dm dma dominica', 'DM', 'Dominica'),
	('do', 'do dom dominican republic', 'DO', 'Dominican Republic'),
	('dz', 'dz dza algeria', 'DZ', 'Algeria'),
	('ec', 'ec ecu ecuador', 'EC', 'Ecuador'),
	('ee', 'ee est estonia', 'EE', 'Estonia'),
	('eg', 'eg egy egypt', 'EG', 'Egypt'),
	('eh', 'eh esh western sahara', 'EH', 'Western Sahara'),
	('er', 'er eri eritrea', 'ER', 'Eritrea'),
	('es', 'es esp spain', 'ES', 'Spain'),
	('et', 'et eth ethiopia', 'ET', 'Ethiopia'),
	('fi', 'fi fin finland', 'FI', 'Finland'),
	('fj', 'fj fji fiji', 'FJ', 'Fiji'),
	('fk', 'fk flk falkland islands', 'FK', 'Falkland Islands'),
	('fm', 'fm fsm micronesia', 'FM', 'Micronesia'),
	('fo', 'fo fro faroe islands', 'FO', 'Faroe Islands'),
	('fr', 'fr fra france', 'FR', 'France'),
	('ga', 'ga gab gabon', 'GA', 'Gabon'),
	('gb', 'gb gbr united kingdom uk great britain britain england scotland wales northern ireland united kingdom of great britain and northern ireland', 'GB', 'United Kingdom'),
	('gd', 'gd grd grenada', 'GD', 'Grenada'),
	('ge', 'ge geo georgia', 'GE', 'Georgia'),
	('gf', 'gf guf french guiana', 'GF', 'French Guiana'),
	('gg', 'gg ggy guernsey', 'GG', 'Guernsey'),
	('gh', 'gh gha ghana', 'GH', 'Ghana'),
	('gi', 'gi gib gibraltar', 'GI', 'Gibraltar'),
	('gl', 'gl grl greenland', 'GL', 'Greenland'),
	('gm', 'gm gmb gambia the gambia', 'GM', 'Gambia'),
	('gn', 'gn gin guinea', 'GN', 'Guinea'),
	('gp', 'gp glp guadeloupe', 'GP', 'Guadeloupe'),
	('gq', 'gq gnq equatorial guinea', 'GQ', 'Equatorial Guinea'),
	('gr', 'gr grc greece', 'GR', 'Greece'),
	('gs', 'gs sgs south georgia and south sandwich islands south georgia & south sandwich islands', 'GS', 'South Georgia and South Sandwich Islands'),
	('gt', 'gt gtm guatemala', 'GT', 'Guatemala'),
	('gu', 'gu gum guam', 'GU', 'Guam'),
	('gw', 'gw gnb guinea-bissau', 'GW', 'Guinea-Bissau'),
	('gy', 'gy guy guyana', 'GY', 'Guyana'),
	('hk', 'hk hkg hong kong hong kong sar china', 'HK', 'Hong Kong'),
	('hm', 'hm hmd heard and mcdonald islands heard & mcdonald islands', 'HM', 'Heard and McDonald Islands'),
	('hn', 'hn hnd honduras', 'HN', 'Honduras'),
	('hr', 'hr hrv croatia', 'HR', 'Croatia'),
	('ht', 'ht hti haiti', 'HT', 'Haiti'),
	('hu', 'hu hun hungary', 'HU', 'Hungary'),
	('id', 'id idn indonesia', 'ID', 'Indonesia'),
	('ie', 'ie irl ireland republic of ireland', 'IE', 'Ireland'),
	('il', 'il isr israel', 'IL', 'Israel'),
	('im', 'im imn isle of man', 'IM', 'Isle of Man'),
	('in', 'in ind india', 'IN', 'India'),
	('io', 'io iot british indian ocean territory', 'IO', 'British Indian Ocean Territory'),
	('iq', 'iq irq iraq', 'IQ', 'Iraq'),
	('ir', 'ir irn iran islamic republic of iran', 'IR', 'Iran'),
	('is', 'is isl iceland', 'IS', 'Iceland'),
	('it', 'it ita italy', 'IT', 'Italy'),
	('je', 'je jey jersey', 'JE', 'Jersey'),
	('jm', 'jm jam jamaica', 'JM', 'Jamaica'),
	('jo', 'jo jor jordan', 'JO', 'Jordan'),
	('jp', 'jp jpn japan', 'JP', 'Japan'),
	('ke', 'ke ken kenya', 'KE', 'Kenya'),
	('kg', 'kg kgz kyrgyzstan', 'KG', 'Kyrgyzstan'),
	('kh', 'kh khm cambodia', 'KH', 'Cambodia'),
	('ki', 'ki kir kiribati', 'KI', 'Kiribati'),
	('km', 'km com comoros', 'KM', 'Comoros'),
	('kn', 'kn kna saint kitts and nevis st kitts & nevis st kitts and nevis', 'KN', 'Saint Kitts and Nevis'),
	('kp', 'kp prk north korea democratic people''s republic of korea', 'KP', 'North Korea'),
	('kr', 'kr kor south korea republic of korea korea, republic of', 'KR', 'South Korea'),
	('kw', 'kw kwt kuwait', 'KW', 'Kuwait'),
	('ky', 'ky cym cayman islands', 'KY', 'Cayman Islands'),
	('kz', 'kz kaz kazakhstan', 'KZ', 'Kazakhstan'),
	('la', 'la lao laos lao people''s democratic republic', 'LA', 'Laos'),
	('lb', 'lb lbn lebanon', 'LB', 'Lebanon'),
	('lc', 'lc lca saint lucia st lucia', 'LC', 'Saint Lucia'),
	('li', 'li lie liechtenstein', 'LI', 'Liechtenstein'),
	('lk', 'lk lka sri lanka', 'LK', 'Sri Lanka'),
	('lr', 'lr lbr liberia', 'LR', 'Liberia'),
	('ls', 'ls lso lesotho', 'LS', 'Lesotho'),
	('lt', 'lt ltu lithuania', 'LT', 'Lithuania'),
	('lu', 'lu lux luxembourg', 'LU', 'Luxembourg'),
	('lv', 'lv lva latvia', 'LV', 'Latvia'),
	('ly', 'ly lby libya', 'LY', 'Libya'),
	('ma', 'ma mar morocco', 'MA', 'Morocco'),
	('mc', 'mc mco monaco', 'MC', 'Monaco'),
	('md', 'md mda moldova republic of moldova', 'MD', 'Moldova'),
	('me', 'me mne montenegro', 'ME', 'Montenegro'),
	('mf', 'mf maf saint martin st martin', 'MF', 'Saint Martin'),
	('mg', 'mg mdg madagascar', 'MG', 'Madagascar'),
	('mh', 'mh mhl marshall islands', 'MH', 'Marshall Islands'),
	('mk', 'mk mkd north macedonia macedonia', 'MK', 'North Macedonia'),
	('ml', 'ml mli mali', 'ML', 'Mali'),
	('mm', 'mm mmr myanmar myanmar (burma) burma', 'MM', 'Myanmar'),
	('mn', 'mn mng mongolia', 'MN', 'Mongolia'),
	('mo', 'mo mac macao macao sar china macau', 'MO', 'Macao'),
	('mp', 'mp mnp northern mariana islands', 'MP', 'Northern Mariana Islands'),
	('mq', 'mq mtq martinique', 'MQ', 'Martinique'),
	('mr', 'mr mrt mauritania', 'MR', 'Mauritania'),
	('ms', 'ms msr montserrat', 'MS', 'Montserrat'),
	('mt', 'mt mlt malta', 'MT', 'Malta'),
	('mu', 'mu mus mauritius', 'MU', 'Mauritius'),
	('mv', 'mv mdv maldives', 'MV', 'Maldives'),
	('mw', 'mw mwi malawi', 'MW', 'Malawi'),
	('mx', 'mx mex mexico', 'MX', 'Mexico'),
	('my', 'my mys malaysia', 'MY', 'Malaysia'),
	('mz', 'mz moz mozambique', 'MZ', 'Mozambique'),
	('na', 'na nam namibia', 'NA', 'Namibia'),
	('nc', 'nc ncl new caledonia', 'NC', 'New Caledonia'),
	('ne', 'ne ner niger', 'NE', 'Niger'),
	('nf', 'nf nfk norfolk island', 'NF', 'Norfolk Island'),
	('ng', 'ng nga nigeria', 'NG', 'Nigeria'),
	('ni', 'ni nic nicaragua', 'NI', 'Nicaragua'),
	('nl', 'nl nld netherlands holland the netherlands', 'NL', 'Netherlands'),
	('no', 'no nor norway', 'NO', 'Norway'),
	('np', 'np npl nepal', 'NP', 'Nepal'),
	('nr', 'nr nru nauru', 'NR', 'Nauru'),
	('nu', 'nu niu niue', 'NU', 'Niue'),
	('nz', 'nz nzl new zealand', 'NZ', 'New Zealand'),
	('om', 'om omn oman', 'OM', 'Oman'),
	('pa', 'pa pan panama', 'PA', 'Panama'),
	('pe', 'pe per peru', 'PE', 'Peru'),
	('pf', 'pf pyf french polynesia', 'PF', 'French Polynesia'),
	('pg', 'pg png papua new guinea', 'PG', 'Papua New Guinea'),
	('ph', 'ph phl philippines', 'PH', 'Philippines'),
	('pk', 'pk pak pakistan', 'PK', 'Pakistan'),
	('pl', 'pl pol poland', 'PL', 'Poland'),
	('pm', 'pm spm saint pierre and miquelon st pierre & miquelon st pierre and miquelon', 'PM', 'Saint Pierre and Miquelon'),
	('pn', 'pn pcn pitcairn islands', 'PN', 'Pitcairn Islands'),
	('pr', 'pr pri puerto rico', 'PR', 'Puerto Rico'),
	('ps', 'ps pse palestine palestinian territories state of palestine', 'PS', 'Palestine'),
	('pt', 'pt prt portugal', 'PT', 'Portugal'),
	('pw', 'pw plw palau', 'PW', 'Palau'),
	('py', 'py pry paraguay', 'PY', 'Paraguay'),
	('qa', 'qa qat qatar', 'QA', 'Qatar'),
	('re', 're reu reunion', 'RE', 'Réunion'),
	('ro', 'ro rou romania', 'RO', 'Romania'),
	('rs', 'rs srb serbia', 'RS', 'Serbia'),
	('ru', 'ru rus russia russian federation', 'RU', 'Russia'),
	('rw', 'rw rwa rwanda', 'RW', 'Rwanda'),
	('sa', 'sa sau saudi arabia', 'SA', 'Saudi Arabia'),
	('sb', 'sb slb solomon islands', 'SB', 'Solomon Islands'),
	('sc', 'sc syc seychelles', 'SC', 'Seychelles'),
	('sd', 'sd sdn sudan', 'SD', 'Sudan'),
	('se', 'se swe sweden', 'SE', 'Sweden'),
	('sg', 'sg sgp singapore', 'SG', 'Singapore'),
	('sh', 'sh shn saint helena st helena', 'SH', 'Saint Helena'),
	('si', 'si svn slovenia', 'SI', 'Slovenia'),
	('sj', 'sj sjm svalbard and jan mayen svalbard & jan mayen', 'SJ', 'Svalbard and Jan Mayen'),
	('sk', 'sk svk slovakia slovak republic', 'SK', 'Slovakia'),
	('sl', 'sl sle sierra leone', 'SL', 'Sierra Leone'),
	('sm', 'sm smr san marino', 'SM', 'San Marino'),
	('sn', 'sn sen senegal', 'SN', 'Senegal'),
	('so', 'so som somalia', 'SO', 'Somalia'),
	('sr', 'sr sur suriname', 'SR', 'Suriname'),
	('ss', 'ss ssd south sudan', 'SS', 'South Sudan'),
	('st', 'st stp sao tome and principe sao tome & principe', 'ST', 'São Tomé and Príncipe'),
	('sv', 'sv slv el salvador', 'SV', 'El Salvador'),
	('sx', 'sx sxm sint maarten', 'SX', 'Sint Maarten'),
	('sy', 'sy syr syria syrian arab republic', 'SY', 'Syria'),
	('sz', 'sz swz eswatini swaziland', 'SZ', 'Eswatini'),
	('tc', 'tc tca turks and caicos islands turks & caicos islands', 'TC', 'Turks and Caicos Islands'),
	('td', 'td tcd chad', 'TD', 'Chad'),
	('tf', 'tf atf french southern territories', 'TF', 'French Southern Territories'),
	('tg', 'tg tgo togo', 'TG', 'Togo'),
	('th', 'th tha thailand', 'TH', 'Thailand'),
	('tj', 'tj tjk tajikistan', 'TJ', 'Tajikistan'),
	('tk', 'tk tkl tokelau', 'TK', 'Tokelau'),
	('tl', 'tl tls timor-leste east timor', 'TL', 'Timor-Leste'),
	('tm', 'tm tkm turkmenistan', 'TM', 'Turkmenistan'),
	('tn', 'tn tun tunisia', 'TN', 'Tunisia'),
	('to', 'to ton tonga', 'TO', 'Tonga'),
	('tr', 'tr tur turkiye turkey', 'TR', 'Türkiye'),
	('tt', 'tt tto trinidad and tobago trinidad & tobago', 'TT', 'Trinidad and Tobago'),
	('tv', 'tv tuv tuvalu', 'TV', 'Tuvalu'),
	('tw', 'tw twn taiwan', 'TW', 'Taiwan'),
	('tz', 'tz tza tanzania united republic of tanzania', 'TZ', 'Tanzania'),
	('ua', 'ua ukr ukraine', 'UA', 'Ukraine'),
	('ug', 'ug uga uganda', 'UG', 'Uganda'),
	('um', 'um umi us outlying islands', 'UM', 'U.S. Outlying Islands'),
	('us', 'us usa united states united states of america', 'US', 'United States'),
	('uy', 'uy ury uruguay', 'UY', 'Uruguay'),
	('uz', 'uz uzb uzbekistan', 'UZ', 'Uzbekistan'),
	('va', 'va vat vatican city holy see vatican', 'VA', 'Vatican City'),
	('vc', 'vc vct saint vincent and grenadines st vincent & grenadines st vincent and grenadines saint vincent and the grenadines', 'VC', 'Saint Vincent and Grenadines'),
	('ve', 've ven venezuela', 'VE', 'Venezuela'),
	('vg', 'vg vgb british virgin islands', 'VG', 'British Virgin Islands'),
	('vi', 'vi vir us virgin islands', 'VI', 'U.S. Virgin Islands'),
	('vn', 'vn vnm vietnam viet nam', 'VN', 'Vietnam'),
	('vu', 'vu vut vanuatu', 'VU', 'Vanuatu'),
	('wf', 'wf wlf wallis and futuna wallis & futuna', 'WF', 'Wallis and Futuna'),
	('ws', 'ws wsm samoa', 'WS', 'Samoa'),
	('ye', 'ye yem yemen', 'YE', 'Yemen'),
	('yt', 'yt myt mayotte', 'YT', 'Mayotte'),
	('za', 'za zaf south africa', 'ZA', 'South Africa'),
	('zm', 'zm zmb zambia', 'ZM', 'Zambia'),
	('zw', 'zw zwe zimbabwe', 'ZW', 'Zimbabwe');
INSERT INTO sales.country_names VALUES
	('ad', 'AD'),
	('and', 'AD'),
	('andorra', 'AD'),
	('ae', 'AE'),
	('are', 'AE'),
	('united arab emirates', 'AE'),
	('uae', 'AE'),
	('af', 'AF'),
	('afg', 'AF'),
	('afghanistan', 'AF'),
	('ag', 'AG'),
	('atg', 'AG'),
	('antigua and barbuda', 'AG'),
	('antigua & barbuda', 'AG'),
	('ai', 'AI'),
	('aia', 'AI'),
	('anguilla', 'AI'),
	('al', 'AL'),
	('alb', 'AL'),
	('albania', 'AL'),
	('am', 'AM'),
	('arm', 'AM'),
	('armenia', 'AM'),
	('ao', 'AO'),
	('ago', 'AO'),
	('angola', 'AO'),
	('aq', 'AQ'),
	('ata', 'AQ'),
	('antarctica', 'AQ'),
	('ar', 'AR'),
	('arg', 'AR'),
	('argentina', 'AR'),
	('as', 'AS'),
	('asm', 'AS'),
	('american samoa', 'AS'),
	('at', 'AT'),
	('aut', 'AT'),
	('austria', 'AT'),
	('au', 'AU'),
	('aus', 'AU'),
	('australia', 'AU'),
	('aw', 'AW'),
	('abw', 'AW'),
	('aruba', 'AW'),
	('ax', 'AX'),
	('ala', 'AX'),
	('aland islands', 'AX'),
	('az', 'AZ'),
	('aze', 'AZ'),
	('azerbaijan', 'AZ'),
	('ba', 'BA'),
	('bih', 'BA'),
	('bosnia and herzegovina', 'BA'),
	('bosnia & herzegovina', 'BA'),
	('bb', 'BB'),
	('brb', 'BB'),
	('barbados', 'BB'),
	('bd', 'BD'),
	('bgd', 'BD'),
	('bangladesh', 'BD'),
	('be', 'BE'),
	('bel', 'BE'),
	('belgium', 'BE'),
	('bf', 'BF'),
	('bfa', 'BF'),
	('burkina faso', 'BF'),
	('bg', 'BG'),
	('bgr', 'BG'),
	('bulgaria', 'BG'),
	('bh', 'BH'),
	('bhr', 'BH'),
	('bahrain', 'BH'),
	('bi', 'BI'),
	('bdi', 'BI'),
	('burundi', 'BI'),
	('bj', 'BJ'),
	('ben', 'BJ'),
	('benin', 'BJ'),
	('bl', 'BL'),
	('blm', 'BL'),
	('saint barthelemy', 'BL'),
	('st barthelemy', 'BL'),
	('bm', 'BM'),
	('bmu', 'BM'),
	('bermuda', 'BM'),
	('bn', 'BN'),
	('brn', 'BN'),
	('brunei', 'BN'),
	('brunei darussalam', 'BN'),
	('bo', 'BO'),
	('bol', 'BO'),
	('bolivia', 'BO'),
	('bq', 'BQ'),
	('bes', 'BQ'),
	('caribbean netherlands', 'BQ'),
	('br', 'BR'),
	('bra', 'BR'),
	('brazil', 'BR'),
	('bs', 'BS'),
	('bhs', 'BS'),
	('bahamas', 'BS'),
	('the bahamas', 'BS'),
	('bt', 'BT'),
	('btn', 'BT'),
	('bhutan', 'BT'),
	('bv', 'BV'),
	('bvt', 'BV'),
	('bouvet island', 'BV'),
	('bw', 'BW'),
	('bwa', 'BW'),
	('botswana', 'BW'),
	('by', 'BY'),
	('blr', 'BY'),
	('belarus', 'BY'),
	('bz', 'BZ'),
	('blz', 'BZ'),
	('belize', 'BZ'),
	('ca', 'CA'),
	('can', 'CA'),
	('canada', 'CA'),
	('cc', 'CC'),
	('cck', 'CC'),
	('cocos (keeling) islands', 'CC'),
	('cd', 'CD'),
	('cod', 'CD'),
	('democratic republic of the congo', 'CD'),
	('congo - kinshasa', 'CD'),
	('dr congo', 'CD'),
	('drc', 'CD'),
	('congo-kinshasa', 'CD'),
	('cf', 'CF'),
	('caf', 'CF'),
	('central african republic', 'CF'),
	('cg', 'CG'),
	('cog', 'CG'),
	('republic of the congo', 'CG'),
	('congo - brazzaville', 'CG'),
	('congo', 'CG'),
	('congo-brazzaville', 'CG'),
	('ch', 'CH'),
	('che', 'CH'),
	('switzerland', 'CH'),
	('ci', 'CI'),
	('civ', 'CI'),
	('cote d''ivoire', 'CI'),
	('ivory coast', 'CI'),
	('ck', 'CK'),
	('cok', 'CK'),
	('cook islands', 'CK'),
	('cl', 'CL'),
	('chl', 'CL'),
	('chile', 'CL'),
	('cm', 'CM'),
	('cmr', 'CM'),
	('cameroon', 'CM'),
	('cn', 'CN'),
	('chn', 'CN'),
	('china', 'CN'),
	('people''s republic of china', 'CN'),
	('co', 'CO'),
	('col', 'CO'),
	('colombia', 'CO'),
	('cr', 'CR'),
	('cri', 'CR'),
	('costa rica', 'CR'),
	('cu', 'CU'),
	('cub', 'CU'),
	('cuba', 'CU'),
	('cv', 'CV'),
	('cpv', 'CV'),
	('cape verde', 'CV'),
	('cabo verde', 'CV'),
	('cw', 'CW'),
	('cuw', 'CW'),
	('curacao', 'CW'),
	('cx', 'CX'),
	('cxr', 'CX'),
	('christmas island', 'CX'),
	('cy', 'CY'),
	('cyp', 'CY'),
	('cyprus', 'CY'),
	('cz', 'CZ'),
	('cze', 'CZ'),
	('czechia', 'CZ'),
	('czech republic', 'CZ'),
	('de', 'DE'),
	('deu', 'DE'),
	('germany', 'DE'),
	('dj', 'DJ'),
	('dji', 'DJ'),
	('djibouti', 'DJ'),
	('dk', 'DK'),
	('dnk', 'DK'),
	('denmark', 'DK'),
	('dm', 'DM'),
	('dma', 'DM'),
	('dominica', 'DM'),
	('do', 'DO'),
	('dom', 'DO'),
	('dominican republic', 'DO'),
	('dz', 'DZ'),
	('dza', 'DZ'),
	('algeria', 'DZ'),
	('ec', 'EC'),
	('ecu', 'EC'),
	('ecuador', 'EC'),
	('ee', 'EE'),
	('est', 'EE'),
	('estonia', 'EE'),
	('eg', 'EG'),
	('egy', 'EG'),
	('egypt', 'EG'),
	('eh', 'EH'),
	('esh', 'EH'),
	('western sahara', 'EH'),
	('er', 'ER'),
	('eri', 'ER'),
	('eritrea', 'ER'),
	('es', 'ES'),
	('esp', 'ES'),
	('spain', 'ES'),
	('et', 'ET'),
	('eth', 'ET'),
	('ethiopia', 'ET'),
	('fi', 'FI'),
	('fin', 'FI'),
	('finland', 'FI'),
	('fj', 'FJ'),
	('fji', 'FJ'),
	('fiji', 'FJ'),
	('fk', 'FK'),
	('flk', 'FK'),
	('falkland islands', 'FK'),
	('fm', 'FM'),
	('fsm', 'FM'),
	('micronesia', 'FM'),
	('fo', 'FO'),
	('fro', 'FO'),
	('faroe islands', 'FO'),
	('fr', 'FR'),
	('fra', 'FR'),
	('france', 'FR'),
	('ga', 'GA'),
	('gab', 'GA'),
	('gabon', 'GA'),
	('gb', 'GB'),
	('gbr', 'GB'),
	('united kingdom', 'GB'),
	('uk', 'GB'),
	('great britain', 'GB'),
	('britain', 'GB'),
	('england', 'GB'),
	('scotland', 'GB'),
	('wales', 'GB'),
	('northern ireland', 'GB'),
	('united kingdom of great britain and northern ireland', 'GB'),
	('gd', 'GD'),
	('grd', 'GD'),
	('grenada', 'GD'),
	('ge', 'GE'),
	('geo', 'GE'),
	('georgia', 'GE'),
	('gf', 'GF'),
	('guf', 'GF'),
	('french guiana', 'GF'),
	('gg', 'GG'),
	('ggy', 'GG'),
	('guernsey', 'GG'),
	('gh', 'GH'),
	('gha', 'GH'),
	('ghana', 'GH'),
	('gi', 'GI'),
	('gib', 'GI'),
	('gibraltar', 'GI'),
	('gl', 'GL'),
	('grl', 'GL'),
	('greenland', 'GL'),
	('gm', 'GM'),
	('gmb', 'GM'),
	('gambia', 'GM'),
	('the gambia', 'GM'),
	('gn', 'GN'),
	('gin', 'GN'),
	('guinea', 'GN'),
	('gp', 'GP'),
	('glp', 'GP'),
	('guadeloupe', 'GP'),
	('gq', 'GQ'),
	('gnq', 'GQ'),
	('equatorial guinea', 'GQ'),
	('gr', 'GR'),
	('grc', 'GR'),
	('greece', 'GR'),
	('gs', 'GS'),
	('sgs', 'GS'),
	('south georgia and south sandwich islands', 'GS'),
	('south georgia & south sandwich islands', 'GS'),
	('gt', 'GT'),
	('gtm', 'GT'),
	('guatemala', 'GT'),
	('gu', 'GU'),
	('gum', 'GU'),
	('guam', 'GU'),
	('gw', 'GW'),
	('gnb', 'GW'),
	('guinea-bissau', 'GW'),
	('gy', 'GY'),
	('guy', 'GY'),
	('guyana', 'GY'),
	('hk', 'HK'),
	('hkg', 'HK'),
	('hong kong', 'HK'),
	('hong kong sar china', 'HK'),
	('hm', 'HM'),
	('hmd', 'HM'),
	('heard and mcdonald islands', 'HM'),
	('heard & mcdonald islands', 'HM'),
	('hn', 'HN'),
	('hnd', 'HN'),
	('honduras', 'HN'),
	('hr', 'HR'),
	('hrv', 'HR'),
	('croatia', 'HR'),
	('ht', 'HT'),
	('hti', 'HT'),
	('haiti', 'HT'),
	('hu', 'HU'),
	('hun', 'HU'),
	('hungary', 'HU'),
	('id', 'ID'),
	('idn', 'ID'),
	('indonesia', 'ID'),
	('ie', 'IE'),
	('irl', 'IE'),
	('ireland', 'IE'),
	('republic of ireland', 'IE'),
	('il', 'IL'),
	('isr', 'IL'),
	('israel', 'IL'),
	('im', 'IM'),
	('imn', 'IM'),
	('isle of man', 'IM'),
	('in', 'IN'),
	('ind', 'IN'),
	('india', 'IN'),
	('io', 'IO'),
	('iot', 'IO'),
	('british indian ocean territory', 'IO'),
	('iq', 'IQ'),
	('irq', 'IQ'),
	('iraq', 'IQ'),
	('ir', 'IR'),
	('irn', 'IR'),
	('iran', 'IR'),
	('islamic republic of iran', 'IR'),
	('is', 'IS'),
	('isl', 'IS'),
	('iceland', 'IS'),
	('it', 'IT'),
	('ita', 'IT'),
	('italy', 'IT'),
	('je', 'JE'),
	('jey', 'JE'),
	('jersey', 'JE'),
	('jm', 'JM'),
	('jam', 'JM'),
	('jamaica', 'JM'),
	('jo', 'JO'),
	('jor', 'JO'),
	('jordan', 'JO'),
	('jp', 'JP'),
	('jpn', 'JP'),
	('japan', 'JP'),
	('ke', 'KE'),
	('ken', 'KE'),
	('kenya', 'KE'),
	('kg', 'KG'),
	('kgz', 'KG'),
	('kyrgyzstan', 'KG'),
	('kh', 'KH'),
	('khm', 'KH'),
	('cambodia', 'KH'),
	('ki', 'KI'),
	('kir', 'KI'),
	('kiribati', 'KI'),
	('km', 'KM'),
	('com', 'KM'),
	('comoros', 'KM'),
	('kn', 'KN'),
	('kna', 'KN'),
	('saint kitts and nevis', 'KN'),
	('st kitts & nevis', 'KN'),
	('st kitts and nevis', 'KN'),
	('kp', 'KP'),
	('prk', 'KP'),
	('north korea', 'KP'),
	('democratic people''s republic of korea', 'KP'),
	('kr', 'KR'),
	('kor', 'KR'),
	('south korea', 'KR'),
	('republic of korea', 'KR'),
	('korea, republic of', 'KR'),
	('kw', 'KW'),
	('kwt', 'KW'),
	('kuwait', 'KW'),
	('ky', 'KY'),
	('cym', 'KY'),
	('cayman islands', 'KY'),
	('kz', 'KZ'),
	('kaz', 'KZ'),
	('kazakhstan', 'KZ'),
	('la', 'LA'),
	('lao', 'LA'),
	('laos', 'LA'),
	('lao people''s democratic republic', 'LA'),
	('lb', 'LB'),
	('lbn', 'LB'),
	('lebanon', 'LB'),
	('lc', 'LC'),
	('lca', 'LC'),
	('saint lucia', 'LC'),
	('st lucia', 'LC'),
	('li', 'LI'),
	('lie', 'LI'),
	('liechtenstein', 'LI'),
	('lk', 'LK'),
	('lka', 'LK'),
	('sri lanka', 'LK'),
	('lr', 'LR'),
	('lbr', 'LR'),
	('liberia', 'LR'),
	('ls', 'LS'),
	('lso', 'LS'),
	('lesotho', 'LS'),
	('lt', 'LT'),
	('ltu', 'LT'),
	('lithuania', 'LT'),
	('lu', 'LU'),
	('lux', 'LU'),
	('luxembourg', 'LU'),
	('lv', 'LV'),
	('lva', 'LV'),
	('latvia', 'LV'),
	('ly', 'LY'),
	('lby', 'LY'),
	('libya', 'LY'),
	('ma', 'MA'),
	('mar', 'MA'),
	('morocco', 'MA'),
	('mc', 'MC'),
	('mco', 'MC'),
	('monaco', 'MC'),
	('md', 'MD'),
	('mda', 'MD'),
	('moldova', 'MD'),
	('republic of moldova', 'MD'),
	('me', 'ME'),
	('mne', 'ME'),
	('montenegro', 'ME'),
	('mf', 'MF'),
	('maf', 'MF'),
	('saint martin', 'MF'),
	('st martin', 'MF'),
	('mg', 'MG'),
	('mdg', 'MG'),
	('madagascar', 'MG'),
	('mh', 'MH'),
	('mhl', 'MH'),
	('marshall islands', 'MH'),
	('mk', 'MK'),
	('mkd', 'MK'),
	('north macedonia', 'MK'),
	('macedonia', 'MK'),
	('ml', 'ML'),
	('mli', 'ML'),
	('mali', 'ML'),
	('mm', 'MM'),
	('mmr', 'MM'),
	('myanmar', 'MM'),
	('myanmar (burma)', 'MM'),
	('burma', 'MM'),
	('mn', 'MN'),
	('mng', 'MN'),
	('mongolia', 'MN'),
	('mo', 'MO'),
	('mac', 'MO'),
	('macao', 'MO'),
	('macao sar china', 'MO'),
	('macau', 'MO'),
	('mp', 'MP'),
	('mnp', 'MP'),
	('northern mariana islands', 'MP'),
	('mq', 'MQ'),
	('mtq', 'MQ'),
	('martinique', 'MQ'),
	('mr', 'MR'),
	('mrt', 'MR'),
	('mauritania', 'MR'),
	('ms', 'MS'),
	('msr', 'MS'),
	('montserrat', 'MS'),
	('mt', 'MT'),
	('mlt', 'MT'),
	('malta', 'MT'),
	('mu', 'MU'),
	('mus', 'MU'),
	('mauritius', 'MU'),
	('mv', 'MV'),
	('mdv', 'MV'),
	('maldives', 'MV'),
	('mw', 'MW'),
	('mwi', 'MW'),
	('malawi', 'MW'),
	('mx', 'MX'),
	('mex', 'MX'),
	('mexico', 'MX'),
	('my', 'MY'),
	('mys', 'MY'),
	('malaysia', 'MY'),
	('mz', 'MZ'),
	('moz', 'MZ'),
	('mozambique', 'MZ'),
	('na', 'NA'),
	('nam', 'NA'),
	('namibia', 'NA'),
	('nc', 'NC'),
	('ncl', 'NC'),
	('new caledonia', 'NC'),
	('ne', 'NE'),
	('ner', 'NE'),
	('niger', 'NE'),
	('nf', 'NF'),
	('nfk', 'NF'),
	('norfolk island', 'NF'),
	('ng', 'NG'),
	('nga', 'NG'),
	('nigeria', 'NG'),
	('ni', 'NI'),
	('nic', 'NI'),
	('nicaragua', 'NI'),
	('nl', 'NL'),
	('nld', 'NL'),
	('netherlands', 'NL'),
	('holland', 'NL'),
	('the netherlands', 'NL'),
	('no', 'NO'),
	('nor', 'NO'),
	('norway', 'NO'),
	('np', 'NP'),
	('npl', 'NP'),
	('nepal', 'NP'),
	('nr', 'NR'),
	('nru', 'NR'),
	('nauru', 'NR'),
	('nu', 'NU'),
	('niu', 'NU'),
	('niue', 'NU'),
	('nz', 'NZ'),
	('nzl', 'NZ'),
	('new zealand', 'NZ'),
	('om', 'OM'),
	('omn', 'OM'),
	('oman', 'OM'),
	('pa', 'PA'),
	('pan', 'PA'),
	('panama', 'PA'),
	('pe', 'PE'),
	('per', 'PE'),
	('peru', 'PE'),
	('pf', 'PF'),
	('pyf', 'PF'),
	('french polynesia', 'PF'),
	('pg', 'PG'),
	('png', 'PG'),
	('papua new guinea', 'PG'),
	('ph', 'PH'),
	('phl', 'PH'),
	('philippines', 'PH'),
	('pk', 'PK'),
	('pak', 'PK'),
	('pakistan', 'PK'),
	('pl', 'PL'),
	('pol', 'PL'),
	('poland', 'PL'),
	('pm', 'PM'),
	('spm', 'PM'),
	('saint pierre and miquelon', 'PM'),
	('st pierre & miquelon', 'PM'),
	('st pierre and miquelon', 'PM'),
	('pn', 'PN'),
	('pcn', 'PN'),
	('pitcairn islands', 'PN'),
	('pr', 'PR'),
	('pri', 'PR'),
	('puerto rico', 'PR'),
	('ps', 'PS'),
	('pse', 'PS'),
	('palestine', 'PS'),
	('palestinian territories', 'PS'),
	('state of palestine', 'PS'),
	('pt', 'PT'),
	('prt', 'PT'),
	('portugal', 'PT'),
	('pw', 'PW'),
	('plw', 'PW'),
	('palau', 'PW'),
	('py', 'PY'),
	('pry', 'PY'),
	('paraguay', 'PY'),
	('qa', 'QA'),
	('qat', 'QA'),
	('qatar', 'QA'),
	('re', 'RE'),
	('reu', 'RE'),
	('reunion', 'RE'),
	('ro', 'RO'),
	('rou', 'RO'),
	('romania', 'RO'),
	('rs', 'RS'),
	('srb', 'RS'),
	('serbia', 'RS'),
	('ru', 'RU'),
	('rus', 'RU'),
	('russia', 'RU'),
	('russian federation', 'RU'),
	('rw', 'RW'),
	('rwa', 'RW'),
	('rwanda', 'RW'),
	('sa', 'SA'),
	('sau', 'SA'),
	('saudi arabia', 'SA'),
	('sb', 'SB'),
	('slb', 'SB'),
	('solomon islands', 'SB'),
	('sc', 'SC'),
	('syc', 'SC'),
	('seychelles', 'SC'),
	('sd', 'SD'),
	('sdn', 'SD'),
	('sudan', 'SD'),
	('se', 'SE'),
	('swe', 'SE'),
	('sweden', 'SE'),
	('sg', 'SG'),
	('sgp', 'SG'),
	('singapore', 'SG'),
	('sh', 'SH'),
	('shn', 'SH'),
	('saint helena', 'SH'),
	('st helena', 'SH'),
	('si', 'SI'),
	('svn', 'SI'),
	('slovenia', 'SI'),
	('sj', 'SJ'),
	('sjm', 'SJ'),
	('svalbard and jan mayen', 'SJ'),
	('svalbard & jan mayen', 'SJ'),
	('sk', 'SK'),
	('svk', 'SK'),
	('slovakia', 'SK'),
	('slovak republic', 'SK'),
	('sl', 'SL'),
	('sle', 'SL'),
	('sierra leone', 'SL'),
	('sm', 'SM'),
	('smr', 'SM'),
	('san marino', 'SM'),
	('sn', 'SN'),
	('sen', 'SN'),
	('senegal', 'SN'),
	('so', 'SO'),
	('som', 'SO'),
	('somalia', 'SO'),
	('sr', 'SR'),
	('sur', 'SR'),
	('suriname', 'SR'),
	('ss', 'SS'),
	('ssd', 'SS'),
	('south sudan', 'SS'),
	('st', 'ST'),
	('stp', 'ST'),
	('sao tome and principe', 'ST'),
	('sao tome & principe', 'ST'),
	('sv', 'SV'),
	('slv', 'SV'),
	('el salvador', 'SV'),
	('sx', 'SX'),
	('sxm', 'SX'),
	('sint maarten', 'SX'),
	('sy', 'SY'),
	('syr', 'SY'),
	('syria', 'SY'),
	('syrian arab republic', 'SY'),
	('sz', 'SZ'),
	('swz', 'SZ'),
	('eswatini', 'SZ'),
	('swaziland', 'SZ'),
	('tc', 'TC'),
	('tca', 'TC'),
	('turks and caicos islands', 'TC'),
	('turks & caicos islands', 'TC'),
	('td', 'TD'),
	('tcd', 'TD'),
	('chad', 'TD'),
	('tf', 'TF'),
	('atf', 'TF'),
	('french southern territories', 'TF'),
	('tg', 'TG'),
	('tgo', 'TG'),
	('togo', 'TG'),
	('th', 'TH'),
	('tha', 'TH'),
	('thailand', 'TH'),
	('tj', 'TJ'),
	('tjk', 'TJ'),
	('tajikistan', 'TJ'),
	('tk', 'TK'),
	('tkl', 'TK'),
	('tokelau', 'TK'),
	('tl', 'TL'),
	('tls', 'TL'),
	('timor-leste', 'TL'),
	('east timor', 'TL'),
	('tm', 'TM'),
	('tkm', 'TM'),
	('turkmenistan', 'TM'),
	('tn', 'TN'),
	('tun', 'TN'),
	('tunisia', 'TN'),
	('to', 'TO'),
	('ton', 'TO'),
	('tonga', 'TO'),
	('tr', 'TR'),
	('tur', 'TR'),
	('turkiye', 'TR'),
	('turkey', 'TR'),
	('tt', 'TT'),
	('tto', 'TT'),
	('trinidad and tobago', 'TT'),
	('trinidad & tobago', 'TT'),
	('tv', 'TV'),
	('tuv', 'TV'),
	('tuvalu', 'TV'),
	('tw', 'TW'),
	('twn', 'TW'),
	('taiwan', 'TW'),
	('tz', 'TZ'),
	('tza', 'TZ'),
	('tanzania', 'TZ'),
	('united republic of tanzania', 'TZ'),
	('ua', 'UA'),
	('ukr', 'UA'),
	('ukraine', 'UA'),
	('ug', 'UG'),
	('uga', 'UG'),
	('uganda', 'UG'),
	('um', 'UM'),
	('umi', 'UM'),
	('us outlying islands', 'UM'),
	('us', 'US'),
	('usa', 'US'),
	('united states', 'US'),
	('united states of america', 'US'),
	('uy', 'UY'),
	('ury', 'UY'),
	('uruguay', 'UY'),
	('uz', 'UZ'),
	('uzb', 'UZ'),
	('uzbekistan', 'UZ'),
	('va', 'VA'),
	('vat', 'VA'),
	('vatican city', 'VA'),
	('holy see', 'VA'),
	('vatican', 'VA'),
	('vc', 'VC'),
	('vct', 'VC'),
	('saint vincent and grenadines', 'VC'),
	('st vincent & grenadines', 'VC'),
	('st vincent and grenadines', 'VC'),
	('saint vincent and the grenadines', 'VC'),
	('ve', 'VE'),
	('ven', 'VE'),
	('venezuela', 'VE'),
	('vg', 'VG'),
	('vgb', 'VG'),
	('british virgin islands', 'VG'),
	('vi', 'VI'),
	('vir', 'VI'),
	('us virgin islands', 'VI'),
	('vn', 'VN'),
	('vnm', 'VN'),
	('vietnam', 'VN'),
	('viet nam', 'VN'),
	('vu', 'VU'),
	('vut', 'VU'),
	('vanuatu', 'VU'),
	('wf', 'WF'),
	('wlf', 'WF'),
	('wallis and futuna', 'WF'),
	('wallis & futuna', 'WF'),
	('ws', 'WS'),
	('wsm', 'WS'),
	('samoa', 'WS'),
	('ye', 'YE'),
	('yem', 'YE'),
	('yemen', 'YE'),
	('yt', 'YT'),
	('myt', 'YT'),
	('mayotte', 'YT'),
	('za', 'ZA'),
	('zaf', 'ZA'),
	('south africa', 'ZA'),
	('zm', 'ZM'),
	('zmb', 'ZM'),
	('zambia', 'ZM'),
	('zw', 'ZW'),
	('zwe', 'ZW'),
	('zimbabwe', 'ZW');
INSERT INTO sales.customers VALUES
	('müller', 'muller muller & sohne purchasing buy@mueller.example berlin', 'MÜLLER', 'Müller & Söhne', 'Purchasing', 'buy@mueller.example', 'buy@mueller.example', '+49 30 1234', 'Weg 1', 'Berlin', 'BE', '01234', 'DE', '007', 1020.00, false, 26.81);
INSERT INTO sales.flyway_schema_history VALUES
	(0, NULL, '<< Flyway Schema Creation >>', 'SCHEMA', '"sales"', NULL, 'forecheck', '2026-12-18 05:37:57.444706', 0, true),
	(1, '1.0', 'platform', 'SQL', 'V1_0__platform.sql', -1939443032, 'forecheck', '2026-12-18 05:37:57.511847', 48, true),
	(2, '1.1', 'sales', 'SQL', 'V1_1__sales.sql', -707045609, 'forecheck', '2026-12-18 05:37:57.579669', 45, true),
	(3, '1.2', 'countries', 'SQL', 'V1_2__countries.sql', -1590571755, 'forecheck', '2026-12-18 05:37:57.643783', 25, true);
INSERT INTO sales.idempotency VALUES
	('key:admin', 'one', '50fbc32f01e934a5564b05ca71d374b5', 201, '{"number":"SO-1000001","customer":"MÜLLER","customerReference":"PO 1","salesRep":"007","orderDate":"2025-01-02","requiredDate":"2025-02-01","shippedDate":null,"status":"CONFIRMED","lines":[{"product":"TEA","quantity":3,"unitPrice":10.1234,"discount":0.15,"amount":25.81},{"product":"TEA","quantity":1,"unitPrice":1.00,"discount":0.00,"amount":1.00}],"total":26.81}', '/api/sales/orders/SO-1000001', '"30c12bb80bae4580c52e0252165fbd18"', '2026-12-19 05:38:00.128826+00');
INSERT INTO sales.order_lines VALUES
	('so-1000001', 0, 'TEA', 3, 10.1234, 0.150000, 25.81),
	('so-1000001', 1, 'TEA', 1, 1.0000, 0.000000, 1.00);
INSERT INTO sales.orders VALUES
	('so-1000001', 'so-1000001 muller po 1', 'SO-1000001', 'MÜLLER', 'PO 1', 'po 1müller', '007', '2025-01-02', '2025-02-01', NULL, 'CONFIRMED', 26.81);
INSERT INTO sales.products VALUES
	('tea', 'tea tea drinks', 'TEA', 'Tea', 'Drinks', 10.1234, false);
INSERT INTO sales.rules VALUES
	('max-discount', 'max-discount orders lines.discount ask first.', 'max-discount', 'orders', 'lines.discount', 'MAX', '0.25', 'ERROR', 'Ask first.', '{"field":"status","equals":"CONFIRMED"}', 'de');
SELECT pg_catalog.setval('hr.audit_id_seq', 9, true);
SELECT pg_catalog.setval('hr.leave_ids', 1000001, true);
SELECT pg_catalog.setval('sales.audit_id_seq', 4, true);
SELECT pg_catalog.setval('sales.order_numbers', 1000001, true);
ALTER TABLE ONLY hr.audit
    ADD CONSTRAINT audit_pkey PRIMARY KEY (id);
ALTER TABLE ONLY hr.departments
    ADD CONSTRAINT department_code_unique UNIQUE (code);
ALTER TABLE ONLY hr.departments
    ADD CONSTRAINT department_name_unique UNIQUE (folded_name);
ALTER TABLE ONLY hr.departments
    ADD CONSTRAINT departments_pkey PRIMARY KEY (folded_key);
ALTER TABLE ONLY hr.employees
    ADD CONSTRAINT employee_email_unique UNIQUE (folded_email);
ALTER TABLE ONLY hr.employees
    ADD CONSTRAINT employee_number_unique UNIQUE (number);
ALTER TABLE ONLY hr.employees
    ADD CONSTRAINT employees_pkey PRIMARY KEY (folded_key);
ALTER TABLE ONLY hr.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY hr.holidays
    ADD CONSTRAINT holiday_date_unique UNIQUE (day);
ALTER TABLE ONLY hr.holidays
    ADD CONSTRAINT holidays_pkey PRIMARY KEY (folded_key);
ALTER TABLE ONLY hr.idempotency
    ADD CONSTRAINT idempotency_pkey PRIMARY KEY (caller, key);
ALTER TABLE ONLY hr.jobs
    ADD CONSTRAINT job_code_unique UNIQUE (code);
ALTER TABLE ONLY hr.jobs
    ADD CONSTRAINT jobs_pkey PRIMARY KEY (folded_key);
ALTER TABLE ONLY hr.leave_requests
    ADD CONSTRAINT leave_never_overlaps EXCLUDE USING gist (employee WITH =, daterange(first_day, last_day, '[]'::text) WITH &&) WHERE (((status)::text = ANY ((ARRAY['REQUESTED'::character varying, 'APPROVED'::character varying])::text[]))) DEFERRABLE;
ALTER TABLE ONLY hr.leave_requests
    ADD CONSTRAINT leave_requests_pkey PRIMARY KEY (folded_key);
ALTER TABLE ONLY hr.rules
    ADD CONSTRAINT rules_pkey PRIMARY KEY (folded_key);
ALTER TABLE ONLY sales.audit
    ADD CONSTRAINT audit_pkey PRIMARY KEY (id);
ALTER TABLE ONLY sales.countries
    ADD CONSTRAINT countries_code_key UNIQUE (code);
ALTER TABLE ONLY sales.countries
    ADD CONSTRAINT countries_pkey PRIMARY KEY (folded_key);
ALTER TABLE ONLY sales.country_names
    ADD CONSTRAINT country_names_pkey PRIMARY KEY (name);
ALTER TABLE ONLY sales.customers
    ADD CONSTRAINT customer_code_unique UNIQUE (code);
ALTER TABLE ONLY sales.customers
    ADD CONSTRAINT customer_email_unique UNIQUE (folded_email);
ALTER TABLE ONLY sales.customers
    ADD CONSTRAINT customers_pkey PRIMARY KEY (folded_key);
ALTER TABLE ONLY sales.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY sales.idempotency
    ADD CONSTRAINT idempotency_pkey PRIMARY KEY (caller, key);
ALTER TABLE ONLY sales.order_lines
    ADD CONSTRAINT order_lines_pkey PRIMARY KEY (order_key, line_index);
ALTER TABLE ONLY sales.orders
    ADD CONSTRAINT orders_pkey PRIMARY KEY (folded_key);
ALTER TABLE ONLY sales.products
    ADD CONSTRAINT product_sku_unique UNIQUE (sku);
ALTER TABLE ONLY sales.products
    ADD CONSTRAINT products_pkey PRIMARY KEY (folded_key);
ALTER TABLE ONLY sales.rules
    ADD CONSTRAINT rules_pkey PRIMARY KEY (folded_key);
CREATE INDEX audit_record ON hr.audit USING btree (folded_key, resource);
CREATE INDEX departments_by_parent ON hr.departments USING btree (parent);
CREATE INDEX departments_search ON hr.departments USING gin (search public.gin_trgm_ops);
CREATE INDEX employees_by_department ON hr.employees USING btree (department);
CREATE INDEX employees_by_job ON hr.employees USING btree (job);
CREATE INDEX employees_by_manager ON hr.employees USING btree (manager);
CREATE INDEX employees_by_name ON hr.employees USING btree (last_name, folded_key);
CREATE INDEX employees_search ON hr.employees USING gin (search public.gin_trgm_ops);
CREATE INDEX flyway_schema_history_s_idx ON hr.flyway_schema_history USING btree (success);
CREATE INDEX idempotency_expires ON hr.idempotency USING btree (expires);
CREATE INDEX jobs_search ON hr.jobs USING gin (search public.gin_trgm_ops);
CREATE INDEX leave_by_employee ON hr.leave_requests USING btree (employee, folded_key);
CREATE INDEX leave_by_start ON hr.leave_requests USING btree (first_day, folded_key);
CREATE INDEX audit_record ON sales.audit USING btree (folded_key, resource);
CREATE INDEX customers_by_name ON sales.customers USING btree (name, folded_key);
CREATE INDEX customers_search ON sales.customers USING gin (search public.gin_trgm_ops);
CREATE INDEX flyway_schema_history_s_idx ON sales.flyway_schema_history USING btree (success);
CREATE INDEX idempotency_expires ON sales.idempotency USING btree (expires);
CREATE INDEX lines_by_product ON sales.order_lines USING btree (product);
CREATE UNIQUE INDEX order_reference_unique ON sales.orders USING btree (folded_reference) WHERE (folded_reference IS NOT NULL);
CREATE INDEX orders_by_customer ON sales.orders USING btree (customer, folded_key);
CREATE INDEX orders_by_date ON sales.orders USING btree (order_date, folded_key);
CREATE INDEX orders_by_status ON sales.orders USING btree (status, folded_key);
CREATE INDEX orders_by_total ON sales.orders USING btree (total, folded_key);
CREATE INDEX orders_search ON sales.orders USING gin (search public.gin_trgm_ops);
CREATE INDEX products_by_name ON sales.products USING btree (name, folded_key);
CREATE INDEX products_search ON sales.products USING gin (search public.gin_trgm_ops);
CREATE TRIGGER audit AFTER INSERT OR DELETE OR UPDATE ON hr.departments FOR EACH ROW WHEN (((current_setting('forecheck.audited'::text, true) IS DISTINCT FROM 'on'::text) AND (pg_trigger_depth() = 0))) EXECUTE FUNCTION hr.audit_foreign_change('departments', 'folded_key', 'code');
CREATE TRIGGER audit AFTER INSERT OR DELETE OR UPDATE ON hr.employees FOR EACH ROW WHEN (((current_setting('forecheck.audited'::text, true) IS DISTINCT FROM 'on'::text) AND (pg_trigger_depth() = 0))) EXECUTE FUNCTION hr.audit_foreign_change('employees', 'folded_key', 'number');
CREATE TRIGGER audit AFTER INSERT OR DELETE OR UPDATE ON hr.holidays FOR EACH ROW WHEN (((current_setting('forecheck.audited'::text, true) IS DISTINCT FROM 'on'::text) AND (pg_trigger_depth() = 0))) EXECUTE FUNCTION hr.audit_foreign_change('holidays', 'folded_key', 'day');
CREATE TRIGGER audit AFTER INSERT OR DELETE OR UPDATE ON hr.jobs FOR EACH ROW WHEN (((current_setting('forecheck.audited'::text, true) IS DISTINCT FROM 'on'::text) AND (pg_trigger_depth() = 0))) EXECUTE FUNCTION hr.audit_foreign_change('jobs', 'folded_key', 'code');
CREATE TRIGGER audit AFTER INSERT OR DELETE OR UPDATE ON hr.leave_requests FOR EACH ROW WHEN (((current_setting('forecheck.audited'::text, true) IS DISTINCT FROM 'on'::text) AND (pg_trigger_depth() = 0))) EXECUTE FUNCTION hr.audit_foreign_change('leave-requests', 'folded_key', 'id');
CREATE TRIGGER audit AFTER INSERT OR DELETE OR UPDATE ON hr.rules FOR EACH ROW WHEN (((current_setting('forecheck.audited'::text, true) IS DISTINCT FROM 'on'::text) AND (pg_trigger_depth() = 0))) EXECUTE FUNCTION hr.audit_foreign_change('rules', 'folded_key', 'code');
CREATE TRIGGER audit AFTER INSERT OR DELETE OR UPDATE ON sales.customers FOR EACH ROW WHEN (((current_setting('forecheck.audited'::text, true) IS DISTINCT FROM 'on'::text) AND (pg_trigger_depth() = 0))) EXECUTE FUNCTION sales.audit_foreign_change('customers', 'folded_key', 'code');
CREATE TRIGGER audit AFTER INSERT OR DELETE OR UPDATE ON sales.order_lines FOR EACH ROW WHEN (((current_setting('forecheck.audited'::text, true) IS DISTINCT FROM 'on'::text) AND (pg_trigger_depth() = 0))) EXECUTE FUNCTION sales.audit_foreign_change('orders', 'order_key', 'order_key');
CREATE TRIGGER audit AFTER INSERT OR DELETE OR UPDATE ON sales.orders FOR EACH ROW WHEN (((current_setting('forecheck.audited'::text, true) IS DISTINCT FROM 'on'::text) AND (pg_trigger_depth() = 0))) EXECUTE FUNCTION sales.audit_foreign_change('orders', 'folded_key', 'number');
CREATE TRIGGER audit AFTER INSERT OR DELETE OR UPDATE ON sales.products FOR EACH ROW WHEN (((current_setting('forecheck.audited'::text, true) IS DISTINCT FROM 'on'::text) AND (pg_trigger_depth() = 0))) EXECUTE FUNCTION sales.audit_foreign_change('products', 'folded_key', 'sku');
CREATE TRIGGER audit AFTER INSERT OR DELETE OR UPDATE ON sales.rules FOR EACH ROW WHEN (((current_setting('forecheck.audited'::text, true) IS DISTINCT FROM 'on'::text) AND (pg_trigger_depth() = 0))) EXECUTE FUNCTION sales.audit_foreign_change('rules', 'folded_key', 'code');
CREATE TRIGGER exposure_on_delete AFTER DELETE ON sales.orders REFERENCING OLD TABLE AS removed FOR EACH STATEMENT EXECUTE FUNCTION sales.track_exposure();
CREATE TRIGGER exposure_on_insert AFTER INSERT ON sales.orders REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION sales.track_exposure();
CREATE TRIGGER exposure_on_update AFTER UPDATE ON sales.orders REFERENCING OLD TABLE AS removed NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION sales.track_exposure();
ALTER TABLE ONLY hr.departments
    ADD CONSTRAINT department_manager_exists FOREIGN KEY (manager) REFERENCES hr.employees(number);
ALTER TABLE ONLY hr.departments
    ADD CONSTRAINT department_parent_exists FOREIGN KEY (parent) REFERENCES hr.departments(code) DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE ONLY hr.employees
    ADD CONSTRAINT employee_department_exists FOREIGN KEY (department) REFERENCES hr.departments(code);
ALTER TABLE ONLY hr.employees
    ADD CONSTRAINT employee_job_exists FOREIGN KEY (job) REFERENCES hr.jobs(code);
ALTER TABLE ONLY hr.employees
    ADD CONSTRAINT employee_manager_exists FOREIGN KEY (manager) REFERENCES hr.employees(number) DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE ONLY hr.leave_requests
    ADD CONSTRAINT leave_employee_exists FOREIGN KEY (employee) REFERENCES hr.employees(number);
ALTER TABLE ONLY sales.country_names
    ADD CONSTRAINT country_names_code_fkey FOREIGN KEY (code) REFERENCES sales.countries(code);
ALTER TABLE ONLY sales.customers
    ADD CONSTRAINT customer_country_exists FOREIGN KEY (country) REFERENCES sales.countries(code);
ALTER TABLE ONLY sales.order_lines
    ADD CONSTRAINT line_product_exists FOREIGN KEY (product) REFERENCES sales.products(sku);
ALTER TABLE ONLY sales.orders
    ADD CONSTRAINT order_customer_exists FOREIGN KEY (customer) REFERENCES sales.customers(code);
ALTER TABLE ONLY sales.order_lines
    ADD CONSTRAINT order_lines_order_key_fkey FOREIGN KEY (order_key) REFERENCES sales.orders(folded_key) ON DELETE CASCADE;
