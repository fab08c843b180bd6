// Works out how each node of an adder graph follows from earlier ones. Include after MULTIPLES, which holds the nodes'
// multiples of x in 32 bits each, from 1 in node 0 to the constant's odd part in node LAST.
// A node's plan is four bytes, lowest first: its depth, the nodes of its two operands, and the shift of the second.
// The depth is 255 if no adder can make the node. Of several ways the shallowest wins, then that of the latest nodes,
// then a sum over a difference.
function [255:0] graph_plan(input integer plan_last);
  integer plan_node, plan_high, plan_low, plan_form, plan_depth, plan_best, plan_rest, plan_factor, plan_target;
  begin
    graph_plan = 0;
    for (plan_node = 1; plan_node <= plan_last; plan_node = plan_node + 1) begin
      plan_target = MULTIPLES[32*plan_node+:32];
      plan_best = 255;
      graph_plan[32*plan_node+:32] = plan_best;
      for (plan_high = 0; plan_high < plan_node; plan_high = plan_high + 1) begin
        for (plan_low = 0; plan_low < plan_node; plan_low = plan_low + 1) begin
          plan_depth = graph_plan[32*plan_high+:32] & 255;
          if (plan_depth < (graph_plan[32*plan_low+:32] & 255)) plan_depth = graph_plan[32*plan_low+:32] & 255;
          plan_factor = MULTIPLES[32*plan_high+:32];
          for (plan_form = 0; plan_form < 3 && plan_depth < plan_best; plan_form = plan_form + 1) begin
            plan_rest = MULTIPLES[32*plan_low+:32];
            plan_rest = plan_form == 0 ? plan_target + plan_rest
                : plan_form == 1 ? plan_rest - plan_target : plan_target - plan_rest;
            plan_rest = plan_rest % plan_factor == 0 ? plan_rest / plan_factor : 0;
            if (plan_rest > 1 && (plan_rest & (plan_rest - 1)) == 0) begin
              plan_best = plan_depth + 1;
              graph_plan[32*plan_node+:32] = $clog2(plan_rest) << 24 | plan_high << 16 | plan_low << 8 | plan_best;
            end
          end
        end
      end
    end
  end
endfunction
