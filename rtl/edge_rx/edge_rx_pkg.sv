// Types and block sizes of the EDGE receiver.
package edge_rx_pkg;
  import edge_rx_code_pkg::*;

  typedef enum logic [1:0] {
    ChannelControl,  // xCCH.
    ChannelPacket,   // CS-1 to CS-4 and MCS-1 to MCS-9.
    ChannelSpeech,   // TCH/FS, or FACCH/F in its place.
    ChannelSync      // SCH.
  } channel_e;

  // What the back end must know of a burst.
  typedef struct packed {
    logic [2:0] slot;
    channel_e   channel;
    logic       first;    // Forget the slot's earlier bursts.
    logic       last;     // Decode the block that ends with this burst.
    logic       missing;  // There are no samples: the burst is erased.
  } tag_t;

  typedef struct packed {
    tag_t       tag;
    logic [2:0] tsc;
    logic [1:0] modulation;  // Of a packet burst: 0 detects it, 1 is GMSK, 2 is 8PSK.
  } burst_t;

  // Where a bit lies in a block.
  typedef struct packed {
    logic       early;   // With diagonal interleaving: in the first four bursts of eight.
    logic [1:0] burst;
    logic [6:0] symbol;  // Counts data and flag symbols only.
    logic [1:0] lane;    // The bit of an 8PSK symbol.
  } place_t;

  typedef struct packed {
    logic [1:0]       es_p;
    logic [1:0]       rrbp;
    logic [4:0]       tfi;
    logic [1:0]       pr;
    logic [1:0][10:0] bsn;
    logic [4:0]       cps;
    logic [1:0]       spb;
    logic [3:0]       mcs;  // Zero if the CPS is reserved.
    logic [1:0][1:0]  puncturing;
    logic             padded;
  } header_t;

  // The status of a finished block. Index 0 is the first data part, or the whole of a plain block.
  typedef struct packed {
    logic [2:0]      slot;
    channel_e        channel;
    logic            psk;
    logic [7:0]      flags;   // Hard decisions; bit n is q(n).
    logic [3:0]      coding;  // A code_e.
    logic [2:0]      usf;
    logic [1:0]      ok;
    logic [1:0][1:0] fbi_e;
  } block_t;

  typedef struct packed {
    logic [31:0] acknowledged;  // By TFI.
    logic [4:0]  window;        // In units of 32 blocks; 0 means 1,024.
  } ir_flows_t;

  typedef struct packed {
    logic        working;
    logic [11:0] occupancy;
    logic [31:0] combinations;
    logic [31:0] drops;
  } ir_status_t;

  localparam int InputWidth   = 5;  // Of the equalizer's soft bits.
  localparam int BurstSymbols = 116;
  localparam int PartWords    = 32;  // The block RAM holds two parts, this far apart.

  // The width of a soft bit after the store, which spends no code on zero unless it has five bits.
  function automatic int decoder_width(int soft_width);
    return soft_width < InputWidth ? soft_width + 1 : InputWidth;
  endfunction

  // A bit position of an 8PSK burst. For constants only.
  function automatic logic [8:0] symbol_lane(int position);
    return {7'(position / 3), 2'(position % 3)};
  endfunction

  function automatic logic is_data_part(code_e code);
    return code inside {[CodeMcs1 : CodeMcs9]};
  endfunction

  function automatic logic has_two_parts(code_e code);
    return code inside {CodeMcs7, CodeMcs8, CodeMcs9};
  endfunction

  function automatic logic is_header(code_e code);
    return code inside {CodeHeader1, CodeHeader2, CodeHeader3};
  endfunction

  function automatic logic is_flags(code_e code);
    return code inside {CodeFlagsSpeech, CodeFlagsGmsk, CodeFlagsPsk};
  endfunction

  // Read by comparison with each possible word.
  function automatic logic is_matched(code_e code);
    return is_flags(code) || code inside {CodeUsfGmsk, CodeUsfPsk};
  endfunction

  function automatic logic is_uncoded(code_e code);
    return code inside {CodeCs4, CodeSpeechRaw};
  endfunction

  // Protected by the 64-state code.
  function automatic logic is_egprs(code_e code);
    return is_data_part(code) || is_header(code);
  endfunction

  // The bits that the Viterbi decoder gives. As a table, to keep a subtraction out of the logic.
  function automatic logic [31:0][9:0] decoded_bits_table();
    for (int i = 0; i < 32; i++) begin
      code_e code = code_e'(i);
      decoded_bits_table[i] = code_steps(code) - (is_header(code) ? 0 : is_egprs(code) ? 6 : 4);
    end
  endfunction
  localparam logic [31:0][9:0] DecodedBits = decoded_bits_table();

  // The 32-bit words that a part of a block with this coding fills.
  function automatic logic [4:0] part_words(code_e coding);
    case (coding)
      CodeMcs1, CodeCs1:    return 5'd6;
      CodeMcs2:             return 5'd7;
      CodeMcs3, CodeCs3:    return 5'd10;
      CodeMcs4:             return 5'd11;
      CodeMcs5, CodeMcs7:   return 5'd14;
      CodeMcs6, CodeMcs9:   return 5'd19;
      CodeMcs8:             return 5'd17;
      CodeCs2, CodeSpeech:  return 5'd9;
      CodeCs4:              return 5'd14;
      CodeSch:              return 5'd1;
      default:              return 5'd0;
    endcase
  endfunction
endpackage
