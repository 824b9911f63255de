// The de-interleaver memory: the soft bits of each slot's last four bursts, a symbol to a word.
//
// A GMSK symbol fills only lane 0 of its word. On a speech channel the value that it replaces
// moves to lane 1, so the eight bursts of a diagonal block fit in the room of four.
// After a burst that ends a block, the store refuses soft bits and serves reads until release_i.
// Bursts that are missing, or of the block's minority modulation, read as zeros.
module edge_rx_store import edge_rx_pkg::*; #(
  parameter  int Slots        = 4,
  parameter  int SoftWidth    = 4,
  localparam int DecoderWidth = decoder_width(SoftWidth)
) (
  input  logic                       clk_i,
  input  logic                       rst_ni,
  input  logic                       clear_i,  // Forgets every burst.
  // A symbol a beat, in any order; then a beat without data ends the burst.
  input  logic                       symbol_valid_i,
  output logic                       symbol_ready_o,
  input  tag_t                       tag_i,
  input  logic                       psk_i,
  input  logic [6:0]                 symbol_index_i,
  input  logic [2:0][InputWidth-1:0] symbol_llr_i,
  input  logic                       burst_end_i,
  output logic                       idle_o,
  // The block that is ready.
  output logic                       block_o,
  output logic [2:0]                 slot_o,
  output channel_e                   channel_o,
  output logic                       psk_o,
  input  logic                       release_i,
  // Reads: the value follows one cycle later.
  input  logic                       read_i,
  input  place_t                     place_i,
  output logic [DecoderWidth-1:0]    llr_o
);
  localparam int Depth     = BurstSymbols * 4 * Slots;
  localparam int AddrWidth = $clog2(Depth);
  localparam int SlotWidth = Slots > 1 ? $clog2(Slots) : 1;

  // A stored soft bit is a sign and the number of a magnitude. Below five bits, the magnitudes
  // are companded: rate 1 needs the small ones fine, and fast fading needs the large ones apart.
  function automatic int rank(int magnitude);
    case (SoftWidth)
      1:       return 0;
      2:       return int'(magnitude > 4);
      3:       return magnitude > 10 ? 3 : magnitude > 5 ? 2 : int'(magnitude > 2);
      4:       return magnitude > 4 ? (magnitude + 7) / 3 : magnitude - int'(magnitude > 0);
      default: return magnitude;
    endcase
  endfunction

  function automatic int level(int number);
    case (SoftWidth)
      1, 2:    return 2 * number + 1;
      3:       return number * (number + 1) / 2 + 1;
      4:       return number > 3 ? 3 * number - 6 : number + 1;
      default: return number;
    endcase
  endfunction

  localparam int Ranks = 2 ** (SoftWidth - 1);
  typedef logic [2**InputWidth-1:0][SoftWidth-1:0] compress_t;
  typedef logic [2*Ranks-1:0][DecoderWidth-1:0] expand_t;

  function automatic compress_t compress_table();
    for (int i = 0; i < 16; i++) begin
      compress_table[i]    = SoftWidth'(rank(i));
      compress_table[31-i] = SoftWidth'(Ranks + rank(i < 15 ? i + 1 : 15));
    end
  endfunction

  function automatic expand_t expand_table();
    for (int i = 0; i < Ranks; i++) begin
      expand_table[i]       = DecoderWidth'(level(i));
      expand_table[Ranks+i] = DecoderWidth'(-level(i));
    end
  endfunction

  localparam compress_t Compress = compress_table();
  localparam expand_t   Expand   = expand_table();

  // 8PSK moves header and USF bits to the two stronger bits of symbols near the training sequence.
  localparam int Swaps = 14;
  localparam int SwapA[Swaps] = '{
    142, 144, 145, 147, 148, 150, 151, 176, 179, 182, 185, 188, 191, 194
  };
  localparam int SwapB[Swaps] = '{
    155, 158, 161, 164, 167, 170, 173, 195, 196, 198, 199, 201, 202, 204
  };

  function automatic logic [8:0] swapped(logic [8:0] place);
    swapped = place;
    for (int i = 0; i < Swaps; i++) begin
      if (place == symbol_lane(SwapA[i]) || place == symbol_lane(SwapB[i])) begin
        swapped ^= symbol_lane(SwapA[i]) ^ symbol_lane(SwapB[i]);
      end
    end
  endfunction

  // A slot's four bursts. Index 3 is the newest.
  typedef struct packed {
    logic [1:0] oldest;  // Its position in the RAM, and so that of the next burst.
    logic [3:0] psk;
    logic [3:0] gmsk;
    logic [3:0] early;   // The speech burst before this one, at the same position, is kept too.
  } history_t;

  typedef enum logic [2:0] {Idle, Fetch, Write, Record, Vote, Block} state_e;

  state_e               state_q, state_d;
  tag_t                 tag_q;
  logic                 burst_psk_q, speech, sync;
  history_t [Slots-1:0] histories_q;
  history_t             history, recorded;
  logic [SlotWidth-1:0] slot;

  assign slot           = Slots > 1 ? tag_q.slot[SlotWidth-1:0] : '0;
  assign history        = histories_q[slot];
  assign speech         = tag_q.channel == ChannelSpeech;
  assign sync           = tag_q.channel == ChannelSync;
  assign symbol_ready_o = state_q == Write;
  assign idle_o         = state_q == Idle;
  assign block_o        = state_q == Block;
  assign slot_o         = tag_q.slot;
  assign channel_o      = tag_q.channel;

  always_comb begin
    state_d = state_q;
    unique case (state_q)
      Idle, Fetch: if (symbol_valid_i) state_d = idle_o ? Fetch : Write;
      Write:       if (symbol_valid_i) state_d = burst_end_i ? Record : speech ? Fetch : Write;
      Record:      state_d = tag_q.last || sync ? Vote : Idle;
      Vote:        state_d = Block;
      default:     if (release_i) state_d = Idle;
    endcase
  end

  // An SCH burst is too short to serve any later block.
  logic [2:0] kept;
  always_comb begin
    kept            = tag_q.first ? '0 : '1;
    recorded.oldest = history.oldest + 1'b1;
    recorded.psk    = {!tag_q.missing && burst_psk_q, kept & history.psk[3:1]};
    recorded.gmsk   = {!tag_q.missing && !burst_psk_q && !sync, kept & history.gmsk[3:1]};
    recorded.early  = {speech && !tag_q.first && history.gmsk[0], kept & history.early[3:1]};
  end

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) state_q <= Idle;
    else         state_q <= clear_i ? Idle : state_d;
  end

  for (genvar s = 0; s < Slots; s++) begin : g_slot
    always_ff @(posedge clk_i or negedge rst_ni) begin
      if (!rst_ni) histories_q[s] <= '0;
      else if (clear_i || (state_q == Record && slot == s)) begin
        histories_q[s] <= clear_i ? '0 : recorded;
      end
    end
  end

  always_ff @(posedge clk_i) begin
    if (idle_o && symbol_valid_i) {tag_q, burst_psk_q} <= {tag_i, psk_i};
    if (state_q == Vote) begin  // A tie goes to 8PSK: MCS-5 can survive the loss of two bursts.
      psk_o <= tag_q.channel == ChannelPacket && |history.psk
            && $countones(history.psk) >= $countones(history.gmsk);
    end
  end

  logic [2:0][SoftWidth-1:0] wdata, rdata;
  logic [6:0]                symbol, read_symbol;
  logic [1:0]                position, read_lane, lane_q;
  logic                      early, present, present_q, write;

  always_comb begin
    early = speech && place_i.early;
    if (psk_o) begin
      {read_symbol, read_lane} = swapped({place_i.symbol, place_i.lane});
      present                  = history.psk[place_i.burst];
    end else begin
      {read_symbol, read_lane} = {place_i.symbol, 1'b0, early && history.gmsk[place_i.burst]};
      present                  = early ? history.early[place_i.burst] : history.gmsk[place_i.burst];
      if (sync) present = !tag_q.missing;
    end
  end

  always_comb begin
    for (int i = 0; i < 3; i++) wdata[i] = Compress[symbol_llr_i[i]];
    if (speech) wdata[1] = rdata[0];
  end

  assign write    = symbol_ready_o && symbol_valid_i && !burst_end_i;
  assign symbol   = block_o ? read_symbol : symbol_index_i;
  assign position = history.oldest + (block_o ? place_i.burst : 2'd0);

  rx_ram #(.Width(3 * SoftWidth), .Depth(Depth)) u_ram (
    .clk_i,
    .en_i   (write || read_i || (state_q == Fetch && speech && symbol_valid_i && !burst_end_i)),
    .we_i   (write),
    .addr_i (AddrWidth'((32'(symbol) * Slots + 32'(slot)) * 4 + 32'(position))),
    .wdata_i(wdata),
    .rdata_o(rdata)
  );

  always_ff @(posedge clk_i) {lane_q, present_q} <= {read_lane, present};
  assign llr_o = present_q ? Expand[rdata[lane_q]] : '0;
endmodule
