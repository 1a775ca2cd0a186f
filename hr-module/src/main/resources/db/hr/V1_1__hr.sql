-- folded_key and the other folded_ columns are filled by the application, so that its checks and
-- these indexes compare alike. References hold the key's stored spelling. Those within one table are
-- deferred, because an import updates stored records before it inserts the new ones they refer to.

create table jobs (
  folded_key varchar collate "C" primary key,
  search varchar not null,
  code varchar collate "C" not null constraint job_code_unique unique,
  title varchar collate "und-x-icu" not null,
  min_salary numeric(18, 2),
  max_salary numeric(18, 2) check (max_salary >= min_salary)
);
create index jobs_search on jobs using gin (search public.gin_trgm_ops);
call audit_table('jobs', 'jobs', 'code');

create table departments (
  folded_key varchar collate "C" primary key,
  search varchar not null,
  code varchar collate "C" not null constraint department_code_unique unique,
  name varchar collate "und-x-icu" not null,
  folded_name varchar collate "C" not null constraint department_name_unique unique,
  parent varchar collate "C"
    constraint department_parent_exists references departments (code) deferrable initially deferred,
  manager varchar collate "C"
);
create index departments_by_parent on departments (parent);
create index departments_search on departments using gin (search public.gin_trgm_ops);
call audit_table('departments', 'departments', 'code');

create table employees (
  folded_key varchar collate "C" primary key,
  search varchar not null,
  number varchar collate "C" not null constraint employee_number_unique unique,
  first_name varchar collate "und-x-icu" not null,
  last_name varchar collate "und-x-icu" not null,
  email varchar collate "und-x-icu",
  folded_email varchar collate "C" constraint employee_email_unique unique,
  title varchar collate "und-x-icu",
  job varchar collate "C" constraint employee_job_exists references jobs (code),
  department varchar collate "C" constraint employee_department_exists references departments (code),
  manager varchar collate "C"
    constraint employee_manager_exists references employees (number) deferrable initially deferred,
  birth_date date,
  hire_date date not null check (hire_date >= birth_date),
  end_date date check (end_date >= hire_date),
  salary numeric(18, 2),
  annual_leave_days integer not null
);
create index employees_by_name on employees (last_name, folded_key);
create index employees_by_job on employees (job);
create index employees_by_department on employees (department);
create index employees_by_manager on employees (manager);
create index employees_search on employees using gin (search public.gin_trgm_ops);
call audit_table('employees', 'employees', 'number');

alter table departments add constraint department_manager_exists foreign key (manager) references employees (number);

create table holidays (
  folded_key varchar collate "C" primary key,
  search varchar not null,
  day date not null constraint holiday_date_unique unique,
  name varchar collate "und-x-icu" not null
);
call audit_table('holidays', 'holidays', 'day');

create sequence leave_ids start 1000001;

create table leave_requests (
  folded_key varchar collate "C" primary key,
  search varchar not null,
  id varchar collate "C" not null,
  employee varchar collate "C" not null constraint leave_employee_exists references employees (number),
  type varchar not null check (type in ('ANNUAL', 'SICK', 'UNPAID')),
  first_day date not null,
  last_day date not null check (last_day >= first_day),
  status varchar not null check (status in ('REQUESTED', 'APPROVED', 'REJECTED', 'CANCELLED')),
  days integer not null,
  -- Deferrable, so that it is checked once a statement has moved all its rows.
  constraint leave_never_overlaps exclude using gist (
    employee public.gist_text_ops with =, daterange(first_day, last_day, '[]') with &&)
    where (status in ('REQUESTED', 'APPROVED')) deferrable
);
create index leave_by_employee on leave_requests (employee, folded_key);
create index leave_by_start on leave_requests (first_day, folded_key);
call audit_table('leave_requests', 'leave-requests', 'id');
