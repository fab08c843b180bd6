// The shape of sa_product_tree, by the width and signedness of its operand b. Include inside a module.
function integer product_tree_rows(input integer tree_b_width, input integer tree_signed);
  product_tree_rows = tree_signed != 0 ? (tree_b_width + 1) / 2 : tree_b_width / 2 + 1;
endfunction

// One cycle to recode b, and one for each level of adders: 4 for signed 16 bits, 5 for unsigned 24.
function integer product_tree_latency(input integer tree_b_width, input integer tree_signed);
  product_tree_latency = 1 + $clog2(product_tree_rows(tree_b_width < 3 ? 3 : tree_b_width, tree_signed));
endfunction
