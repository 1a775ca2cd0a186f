package dev.forecheck.hr;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.testing.Api;
import dev.forecheck.testing.HttpTest;
import dev.forecheck.testing.Json;

/** Stores records under keys of their own. Each method takes further fields and returns the key. */
public record Given(Api api) {
    public static final String EMPLOYEES = "/api/hr/employees";
    public static final String DEPARTMENTS = "/api/hr/departments";
    public static final String JOBS = "/api/hr/jobs";
    public static final String HOLIDAYS = "/api/hr/holidays";
    public static final String LEAVE = "/api/hr/leave-requests";

    public String employee(String fields, Object... values) {
        return api.create(
                EMPLOYEES,
                Json.object(
                        "{number: '%1$s', firstName: 'A', lastName: '%1$s', hireDate: '2020-01-01'}", HttpTest.key()),
                fields,
                values);
    }

    public String department(String fields, Object... values) {
        return api.create(DEPARTMENTS, Json.object("{code: '%1$s', name: '%1$s'}", HttpTest.key()), fields, values);
    }

    public static ObjectNode leaveOf(String employee, String type, String from, String to) {
        return Json.object("{employee: '%s', type: '%s', from: '%s', to: '%s'}", employee, type, from, to);
    }
}
