// The sizes of a residue system. Include after the parameters CHANNELS and M1 to M4.

// An absent channel has the modulus 1.
function integer modulus(input integer channel);
  modulus = channel >= CHANNELS ? 1 : channel == 0 ? M1 : channel == 1 ? M2 : channel == 2 ? M3 : M4;
endfunction

function integer field_start(input integer channel);
  integer earlier;
  begin
    field_start = 0;
    for (earlier = 0; earlier < channel; earlier = earlier + 1) field_start = field_start + $clog2(modulus(earlier));
  end
endfunction

localparam integer PRODUCT = modulus(0) * modulus(1) * modulus(2) * modulus(3);
localparam integer BINARY_BITS = $clog2(PRODUCT);
localparam integer FIELD_BITS = field_start(4);
