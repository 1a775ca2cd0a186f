-- wrk script. Its arguments are a kind of request from the table below, a number unique to the run, and an order's lines.
local kinds, turn, run = {}, 0, nil
local orders = {}
local HEAD = " HTTP/1.1\r\nHost: bench\r\nContent-Type: application/json\r\nAuthorization: Bearer bench\r\n"
local path = wrk.path

local function send(method, suffix, headers, body)
  return method .. " " .. path .. suffix .. HEAD .. headers .. "Content-Length: " .. #body .. "\r\n\r\n" .. body
end

-- Visits all of 10,000 stocked records before it repeats one.
local function stocked() return turn * 7919 % 10000 + 1 end
local function fresh() return run .. "-" .. turn end

function kinds.order() return send("POST", "", "", orders[turn % 10000 + 1]) end

function kinds.keyed()
  local key = string.format("%08x-%s", math.random(0, 0x7fffffff), fresh())
  return send("POST", "", "Idempotency-Key: " .. key .. "\r\n", orders[turn % 10000 + 1])
end

function kinds.customer()
  return send("POST", "", "", string.format('{"code":"N%s","name":"New %s","email":"%s@example.com","country":"DE"}', fresh(), fresh(), fresh()))
end

function kinds.employee()
  return send("POST", "", "", string.format(
    '{"number":"N%s","firstName":"New","lastName":"%s","email":"%s@example.com","manager":"E%d","hireDate":"2020-01-01"}',
    fresh(), fresh(), fresh(), stocked()))
end

function kinds.leave()
  local day = os.date("!%Y-%m-%d", 1578312000 + 86400 * 7 * (run * 20 + math.floor(turn / 10000)))
  return send("POST", "", "", string.format('{"employee":"E%d","type":"SICK","from":"%s","to":"%s"}', stocked(), day, day))
end

function kinds.customerEdit() return send("PATCH", "/C" .. stocked(), "", '{"city":"' .. fresh() .. '"}') end
function kinds.employeeEdit() return send("PATCH", "/E" .. stocked(), "", '{"title":"' .. fresh() .. '"}') end

function init(args)
  run = tonumber(args[2])
  math.randomseed(run)
  local products = {}
  for i = 1, 10000 do
    products[i] = string.format('{"product":"P%d","quantity":%d,"discount":0.05}', i, math.random(20))
  end
  for i = 1, 10000 do
    local lines = {}
    for line = 1, tonumber(args[3]) do
      lines[line] = products[math.random(10000)]
    end
    orders[i] = string.format('{"customer":"C%d","lines":[%s]}', i * 7919 % 10000 + 1, table.concat(lines, ","))
  end
  kinds.chosen = kinds[args[1]]
end

function request()
  turn = turn + 1
  return kinds.chosen()
end

function done(summary, latency)
  local e = summary.errors
  io.write(string.format('{"count":%d,"rate":%f,"p99":%f,"errors":%d}\n', summary.requests, summary.requests / summary.duration * 1e6,
    latency:percentile(99) / 1000, e.connect + e.read + e.write + e.status + e.timeout))
end
