create index employees_by_birth on employees (birth_date) where birth_date is not null;
create index departments_by_manager on departments (manager);
