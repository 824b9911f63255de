// Finds a block's coding, by choosing each pass over its soft bits from the result of the last.
//
//   flags -+- speech ------ class I, reordering, class II       (stolen: CS-1)
//          +- GMSK --- USF -+- CS-2, CS-3                       (poor fit, or xCCH: CS-1)
//          |                +- header, MCS-1..4; failing that, CS-4
//          +- 8PSK --- USF --- header, one or two data parts    (poor fit: nothing)
//
// CS-4 comes after MCS-1..4, which share its flags, because their two checks are the stronger.
module edge_rx_sequencer import edge_rx_code_pkg::*, edge_rx_pkg::*; (
  input  logic       clk_i,
  input  logic       rst_ni,
  input  logic       clear_i,
  // The block in the store.
  input  logic       block_i,
  input  logic [2:0] slot_i,
  input  channel_e   channel_i,
  input  logic       psk_i,
  output logic       release_o,
  // One pass.
  output logic       start_o,
  output code_e      code_o,
  output logic       second_o,
  output logic [2:0] candidate_o,
  output logic       direct_o,  // A data part at rate 1, which the Viterbi decoder does not see.
  output logic       retry_o,   // Its second pass.
  input  logic       done_i,
  // Its results, from the cycle after done_i.
  input  logic [2:0] best_i,
  input  logic       loose_i,
  input  logic       tight_i,
  input  logic [7:0] flags_i,
  input  logic       ok_i,
  input  logic [2:0] lead_i,
  input  logic [3:0] mcs_i,
  input  logic       searching_i,
  input  logic       repairable_i,
  // Announces a data part, and tells its result.
  output logic       part_valid_o,
  input  logic       part_ready_i,
  input  logic       part_stored_i,
  output logic       result_valid_o,
  // The finished block.
  output logic       valid_o,
  input  logic       ready_i,
  output block_t     block_o
);
  typedef enum logic [2:0] {Idle, Announce, Start, Run, Search, Choose, Finish} state_e;

  state_e     state_q, state_d;
  code_e      code_d, last_resort;  // CodeNone ends the block.
  block_t     block_q, block_d;
  logic [1:0] flags_q;  // The flags' best candidate.
  logic       more, retry_d, second_d;

  assign last_resort = tight_i && !block_q.psk ? CodeCs4 : CodeNone;
  assign retry_d     = direct_o && !retry_o && repairable_i;
  assign more = is_matched(code_o) && candidate_o != (code_o == CodeFlagsGmsk ? 3'd3
                                                      : is_flags(code_o) ? 3'd1 : 3'd7);

  always_comb begin
    code_d   = CodeNone;
    block_d  = block_q;
    second_d = 1'b0;
    if (state_q == Idle) begin
      block_d = '{slot: slot_i, channel: channel_i, psk: psk_i, default: '0};
      case (channel_i)
        ChannelSync:   code_d = CodeSch;
        ChannelSpeech: code_d = CodeFlagsSpeech;
        default:       code_d = psk_i ? CodeFlagsPsk : CodeFlagsGmsk;
      endcase
    end else if (more || retry_d) begin
      {code_d, second_d} = {code_o, second_o};
    end else begin
      case (code_o)
        CodeFlagsSpeech: code_d = best_i[0] ? CodeCs1 : CodeSpeech;
        CodeFlagsPsk:    code_d = CodeUsfPsk;
        CodeFlagsGmsk: begin
          code_d = best_i == '0 || block_q.channel == ChannelControl ? CodeCs1 : CodeUsfGmsk;
        end
        CodeUsfGmsk: begin
          block_d.usf = best_i;
          if (flags_q == 2'd3) code_d = loose_i ? CodeHeader3 : CodeCs1;
          else code_d = !tight_i ? CodeCs1 : flags_q[0] ? CodeCs2 : CodeCs3;
        end
        CodeUsfPsk: begin
          block_d.usf = best_i;
          if (loose_i) code_d = flags_q[0] ? CodeHeader1 : CodeHeader2;
        end
        CodeHeader1, CodeHeader2, CodeHeader3: begin
          code_d = ok_i && mcs_i != '0 ? code_e'(mcs_i) : last_resort;
        end
        CodeCs1, CodeCs2, CodeCs3, CodeSch: begin
          {block_d.coding, block_d.ok[0], block_d.usf} = {code_o[3:0], ok_i, lead_i};
        end
        CodeCs4: begin
          if (ok_i || block_q.coding == '0) {block_d.coding, block_d.ok[0]} = {code_o[3:0], ok_i};
        end
        CodeSpeech: {block_d.coding, code_d} = {code_o[3:0], CodeSpeechOrder};
        CodeSpeechOrder: {block_d.ok[0], code_d} = {ok_i, CodeSpeechRaw};
        CodeSpeechRaw: ;
        default: begin
          block_d.coding          = code_o[3:0];
          block_d.ok[second_o]    = ok_i;
          block_d.fbi_e[second_o] = lead_i[1:0];
          second_d                = has_two_parts(code_o) && !second_o;
          code_d                  = second_d ? code_o : ok_i ? CodeNone : last_resort;
        end
      endcase
    end
  end

  always_comb begin
    state_d = state_q;
    unique case (state_q)
      Idle:     if (block_i && !valid_o) state_d = Announce;
      Announce: if (code_o == CodeNone) state_d = Finish;
                else if (!part_valid_o || part_ready_i) state_d = Start;
      Start:    state_d = Run;
      Run:      if (done_i) state_d = direct_o ? Search : Choose;
      Search:   if (!searching_i) state_d = Choose;
      Choose:   state_d = Announce;
      default:  state_d = Idle;
    endcase
  end

  assign start_o        = state_q == Start;
  assign release_o      = state_q == Finish;
  assign part_valid_o   = state_q == Announce && is_data_part(code_o) && !retry_o;
  assign result_valid_o = state_q == Choose && is_data_part(code_o) && !retry_d;

  always_comb begin
    block_o       = block_q;
    block_o.flags = block_q.channel == ChannelSync ? '0 : flags_i;
  end

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      state_q <= Idle;
      valid_o <= 1'b0;
    end else begin
      state_q <= clear_i ? Idle : state_d;
      valid_o <= !clear_i && (release_o || (valid_o && !ready_i));
    end
  end

  always_ff @(posedge clk_i) begin
    if (state_q == Choose || (state_q == Idle && block_i && !valid_o)) begin
      code_o      <= code_d;
      block_q     <= block_d;
      second_o    <= second_d;
      retry_o     <= state_q == Choose && retry_d;
      candidate_o <= state_q == Choose && more ? candidate_o + 1'b1 : '0;
      flags_q     <= is_flags(code_o) ? best_i[1:0] : flags_q;
    end
    if (state_q == Announce && !retry_o) begin
      direct_o <= code_o inside {CodeMcs4, CodeMcs9} && !part_stored_i;
    end
  end
endmodule
