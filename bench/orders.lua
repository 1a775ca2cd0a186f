-- wrk script: posts orders of args[1] lines, spread over 10,000 customers and 10,000 products.
local requests, turn = {}, 0

function init(args)
  math.randomseed(1)
  local headers = { ["Content-Type"] = "application/json", Authorization = "Bearer bench" }
  for i = 1, 10000 do
    local lines = {}
    for line = 1, tonumber(args[1]) do
      lines[line] = string.format('{"product":"P%d","quantity":%d,"discount":0.05}', math.random(10000), math.random(20))
    end
    local customer = i * 7919 % 10000 + 1
    requests[i] = wrk.format("POST", nil, headers, string.format('{"customer":"C%d","lines":[%s]}', customer, table.concat(lines, ",")))
  end
end

function request()
  turn = turn % #requests + 1
  return requests[turn]
end

function done(summary, latency)
  local e = summary.errors
  io.write(string.format('{"count":%d,"rate":%f,"p99":%f,"errors":%d}\n', summary.requests, summary.requests / summary.duration * 1e6,
    latency:percentile(99) / 1000, e.connect + e.read + e.write + e.status + e.timeout))
end
