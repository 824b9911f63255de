// Generated from viterbi.rdl by `rxcores regs` with PeakRDL. Do not edit.
/* verilator lint_save */
/* verilator lint_off MULTIDRIVEN */
/* verilator lint_off UNUSEDSIGNAL */
/* verilator lint_off UNUSEDPARAM */
/* verilator lint_off WIDTHEXPAND */
/* verilator lint_off WIDTHTRUNC */
module viterbi_regs (
        input wire clk,
        input wire arst_n,

        input ocp_pkg::req_t req_i,
        output ocp_pkg::reg_rsp_t rsp_o,

        input viterbi_regs_pkg::viterbi__in_t hwif_in,
        output viterbi_regs_pkg::viterbi__out_t hwif_out
    );

    //--------------------------------------------------------------------------
    // CPU Bus interface logic
    //--------------------------------------------------------------------------
    logic cpuif_req;
    logic cpuif_req_is_wr;
    logic [9:0] cpuif_addr;
    logic [31:0] cpuif_wr_data;
    logic [31:0] cpuif_wr_biten;
    logic cpuif_req_stall_wr;
    logic cpuif_req_stall_rd;

    logic cpuif_rd_ack;
    logic cpuif_rd_err;
    logic [31:0] cpuif_rd_data;

    logic cpuif_wr_ack;
    logic cpuif_wr_err;

    assign cpuif_req = req_i.valid && (req_i.addr >> 10) == '0;
    assign cpuif_req_is_wr = req_i.write;
    assign cpuif_addr = req_i.addr[9:0];
    assign cpuif_wr_data = req_i.data;
    assign cpuif_wr_biten = '1;
    assign rsp_o.error = !(cpuif_rd_ack && !cpuif_rd_err || cpuif_wr_ack && !cpuif_wr_err);
    assign rsp_o.data = cpuif_rd_data;

    logic cpuif_req_masked;

    // Read & write latencies are balanced. Stalls not required
    assign cpuif_req_stall_rd = '0;
    assign cpuif_req_stall_wr = '0;
    assign cpuif_req_masked = cpuif_req
                            & !(!cpuif_req_is_wr & cpuif_req_stall_rd)
                            & !(cpuif_req_is_wr & cpuif_req_stall_wr);

    //--------------------------------------------------------------------------
    // Address Decode
    //--------------------------------------------------------------------------
    typedef struct {
        logic PARAMS;
        logic CAPACITY;
        logic FIXED_CODE;
        logic BLOCK;
        logic CODE;
        logic LEVELS;
    } decoded_reg_strb_t;
    decoded_reg_strb_t decoded_reg_strb;
    logic decoded_err;
    logic [9:0] decoded_addr;
    logic decoded_req;
    logic decoded_req_is_wr;
    logic [31:0] decoded_wr_data;
    logic [31:0] decoded_wr_biten;

    always_comb begin
        automatic logic is_valid_addr;
        automatic logic is_valid_rw;
        is_valid_addr = '0;
        is_valid_rw = '0;
        decoded_reg_strb.PARAMS = cpuif_req_masked & (cpuif_addr == 10'h20) & !cpuif_req_is_wr;
        is_valid_addr |= cpuif_req_masked & (cpuif_addr == 10'h20);
        is_valid_rw |= cpuif_req_masked & (cpuif_addr == 10'h20) & !cpuif_req_is_wr;
        decoded_reg_strb.CAPACITY = cpuif_req_masked & (cpuif_addr == 10'h24) & !cpuif_req_is_wr;
        is_valid_addr |= cpuif_req_masked & (cpuif_addr == 10'h24);
        is_valid_rw |= cpuif_req_masked & (cpuif_addr == 10'h24) & !cpuif_req_is_wr;
        decoded_reg_strb.FIXED_CODE = cpuif_req_masked & (cpuif_addr == 10'h28) & !cpuif_req_is_wr;
        is_valid_addr |= cpuif_req_masked & (cpuif_addr == 10'h28);
        is_valid_rw |= cpuif_req_masked & (cpuif_addr == 10'h28) & !cpuif_req_is_wr;
        decoded_reg_strb.BLOCK = cpuif_req_masked & (cpuif_addr == 10'h100);
        is_valid_addr |= cpuif_req_masked & (cpuif_addr == 10'h100);
        is_valid_rw |= cpuif_req_masked & (cpuif_addr == 10'h100);
        decoded_reg_strb.CODE = cpuif_req_masked & (cpuif_addr == 10'h104);
        is_valid_addr |= cpuif_req_masked & (cpuif_addr == 10'h104);
        is_valid_rw |= cpuif_req_masked & (cpuif_addr == 10'h104);
        decoded_reg_strb.LEVELS = cpuif_req_masked & (cpuif_addr == 10'h200) & !cpuif_req_is_wr;
        is_valid_addr |= cpuif_req_masked & (cpuif_addr == 10'h200);
        is_valid_rw |= cpuif_req_masked & (cpuif_addr == 10'h200) & !cpuif_req_is_wr;
        decoded_err = (~is_valid_addr | (is_valid_addr & ~is_valid_rw)) & decoded_req;
    end

    // Pass down signals to next stage
    assign decoded_addr = cpuif_addr;
    assign decoded_req = cpuif_req_masked;
    assign decoded_req_is_wr = cpuif_req_is_wr;
    assign decoded_wr_data = cpuif_wr_data;
    assign decoded_wr_biten = cpuif_wr_biten;

    //--------------------------------------------------------------------------
    // Field logic
    //--------------------------------------------------------------------------
    typedef struct {
        struct {
            struct {
                logic [15:0] next;
                logic load_next;
            } bits;
            struct {
                logic [1:0] next;
                logic load_next;
            } termination;
        } BLOCK;
        struct {
            struct {
                logic [6:0] next;
                logic load_next;
            } poly0;
            struct {
                logic [6:0] next;
                logic load_next;
            } poly1;
            struct {
                logic [6:0] next;
                logic load_next;
            } poly2;
            struct {
                logic [2:0] next;
                logic load_next;
            } constraint_length;
        } CODE;
    } field_combo_t;
    field_combo_t field_combo;

    typedef struct {
        struct {
            struct {
                logic [15:0] value;
            } bits;
            struct {
                logic [1:0] value;
            } termination;
        } BLOCK;
        struct {
            struct {
                logic [6:0] value;
            } poly0;
            struct {
                logic [6:0] value;
            } poly1;
            struct {
                logic [6:0] value;
            } poly2;
            struct {
                logic [2:0] value;
            } constraint_length;
        } CODE;
    } field_storage_t;
    field_storage_t field_storage;

    // Field: viterbi.BLOCK.bits
    always_comb begin
        automatic logic [15:0] next_c;
        automatic logic load_next_c;
        next_c = field_storage.BLOCK.bits.value;
        load_next_c = '0;
        if(decoded_reg_strb.BLOCK && decoded_req_is_wr) begin // SW write
            next_c = (field_storage.BLOCK.bits.value & ~decoded_wr_biten[15:0]) | (decoded_wr_data[15:0] & decoded_wr_biten[15:0]);
            load_next_c = '1;
        end
        field_combo.BLOCK.bits.next = next_c;
        field_combo.BLOCK.bits.load_next = load_next_c;
    end
    always_ff @(posedge clk or negedge arst_n) begin
        if(~arst_n) begin
            field_storage.BLOCK.bits.value <= 16'h0;
        end else begin
            if(field_combo.BLOCK.bits.load_next) begin
                field_storage.BLOCK.bits.value <= field_combo.BLOCK.bits.next;
            end
        end
    end
    assign hwif_out.BLOCK.bits.value = field_storage.BLOCK.bits.value;
    // Field: viterbi.BLOCK.termination
    always_comb begin
        automatic logic [1:0] next_c;
        automatic logic load_next_c;
        next_c = field_storage.BLOCK.termination.value;
        load_next_c = '0;
        if(decoded_reg_strb.BLOCK && decoded_req_is_wr) begin // SW write
            next_c = (field_storage.BLOCK.termination.value & ~decoded_wr_biten[17:16]) | (decoded_wr_data[17:16] & decoded_wr_biten[17:16]);
            load_next_c = '1;
        end
        field_combo.BLOCK.termination.next = next_c;
        field_combo.BLOCK.termination.load_next = load_next_c;
    end
    always_ff @(posedge clk or negedge arst_n) begin
        if(~arst_n) begin
            field_storage.BLOCK.termination.value <= 2'h0;
        end else begin
            if(field_combo.BLOCK.termination.load_next) begin
                field_storage.BLOCK.termination.value <= field_combo.BLOCK.termination.next;
            end
        end
    end
    assign hwif_out.BLOCK.termination.value = field_storage.BLOCK.termination.value;
    // Field: viterbi.CODE.poly0
    always_comb begin
        automatic logic [6:0] next_c;
        automatic logic load_next_c;
        next_c = field_storage.CODE.poly0.value;
        load_next_c = '0;
        if(decoded_reg_strb.CODE && decoded_req_is_wr) begin // SW write
            next_c = (field_storage.CODE.poly0.value & ~decoded_wr_biten[6:0]) | (decoded_wr_data[6:0] & decoded_wr_biten[6:0]);
            load_next_c = '1;
        end
        field_combo.CODE.poly0.next = next_c;
        field_combo.CODE.poly0.load_next = load_next_c;
    end
    always_ff @(posedge clk or negedge arst_n) begin
        if(~arst_n) begin
            field_storage.CODE.poly0.value <= 7'h6d;
        end else begin
            if(field_combo.CODE.poly0.load_next) begin
                field_storage.CODE.poly0.value <= field_combo.CODE.poly0.next;
            end
        end
    end
    assign hwif_out.CODE.poly0.value = field_storage.CODE.poly0.value;
    // Field: viterbi.CODE.poly1
    always_comb begin
        automatic logic [6:0] next_c;
        automatic logic load_next_c;
        next_c = field_storage.CODE.poly1.value;
        load_next_c = '0;
        if(decoded_reg_strb.CODE && decoded_req_is_wr) begin // SW write
            next_c = (field_storage.CODE.poly1.value & ~decoded_wr_biten[14:8]) | (decoded_wr_data[14:8] & decoded_wr_biten[14:8]);
            load_next_c = '1;
        end
        field_combo.CODE.poly1.next = next_c;
        field_combo.CODE.poly1.load_next = load_next_c;
    end
    always_ff @(posedge clk or negedge arst_n) begin
        if(~arst_n) begin
            field_storage.CODE.poly1.value <= 7'h4f;
        end else begin
            if(field_combo.CODE.poly1.load_next) begin
                field_storage.CODE.poly1.value <= field_combo.CODE.poly1.next;
            end
        end
    end
    assign hwif_out.CODE.poly1.value = field_storage.CODE.poly1.value;
    // Field: viterbi.CODE.poly2
    always_comb begin
        automatic logic [6:0] next_c;
        automatic logic load_next_c;
        next_c = field_storage.CODE.poly2.value;
        load_next_c = '0;
        if(decoded_reg_strb.CODE && decoded_req_is_wr) begin // SW write
            next_c = (field_storage.CODE.poly2.value & ~decoded_wr_biten[22:16]) | (decoded_wr_data[22:16] & decoded_wr_biten[22:16]);
            load_next_c = '1;
        end
        field_combo.CODE.poly2.next = next_c;
        field_combo.CODE.poly2.load_next = load_next_c;
    end
    always_ff @(posedge clk or negedge arst_n) begin
        if(~arst_n) begin
            field_storage.CODE.poly2.value <= 7'h0;
        end else begin
            if(field_combo.CODE.poly2.load_next) begin
                field_storage.CODE.poly2.value <= field_combo.CODE.poly2.next;
            end
        end
    end
    assign hwif_out.CODE.poly2.value = field_storage.CODE.poly2.value;
    // Field: viterbi.CODE.constraint_length
    always_comb begin
        automatic logic [2:0] next_c;
        automatic logic load_next_c;
        next_c = field_storage.CODE.constraint_length.value;
        load_next_c = '0;
        if(decoded_reg_strb.CODE && decoded_req_is_wr) begin // SW write
            next_c = (field_storage.CODE.constraint_length.value & ~decoded_wr_biten[26:24]) | (decoded_wr_data[26:24] & decoded_wr_biten[26:24]);
            load_next_c = '1;
        end
        field_combo.CODE.constraint_length.next = next_c;
        field_combo.CODE.constraint_length.load_next = load_next_c;
    end
    always_ff @(posedge clk or negedge arst_n) begin
        if(~arst_n) begin
            field_storage.CODE.constraint_length.value <= 3'h7;
        end else begin
            if(field_combo.CODE.constraint_length.load_next) begin
                field_storage.CODE.constraint_length.value <= field_combo.CODE.constraint_length.next;
            end
        end
    end
    assign hwif_out.CODE.constraint_length.value = field_storage.CODE.constraint_length.value;

    //--------------------------------------------------------------------------
    // Write response
    //--------------------------------------------------------------------------
    assign cpuif_wr_ack = decoded_req & decoded_req_is_wr;
    // Writes are always granted with no error response
    assign cpuif_wr_err = decoded_err;

    //--------------------------------------------------------------------------
    // Readback
    //--------------------------------------------------------------------------

    logic [9:0] rd_mux_addr;
    assign rd_mux_addr = decoded_addr;

    logic readback_err;
    logic readback_done;
    logic [31:0] readback_data;
    always_comb begin
        automatic logic [31:0] readback_data_var;
        readback_data_var = '0;
        if(rd_mux_addr == 10'h20) begin
            readback_data_var[3:0] = hwif_in.PARAMS.soft_width.next;
            readback_data_var[4] = hwif_in.PARAMS.programmable.next;
            readback_data_var[15:8] = hwif_in.PARAMS.acs_units.next;
            readback_data_var[23:16] = hwif_in.PARAMS.traceback.next;
        end
        if(rd_mux_addr == 10'h24) begin
            readback_data_var[15:0] = hwif_in.CAPACITY.tail_biting_steps.next;
            readback_data_var[23:16] = hwif_in.CAPACITY.queue_words.next;
        end
        if(rd_mux_addr == 10'h28) begin
            readback_data_var[6:0] = hwif_in.FIXED_CODE.poly0.next;
            readback_data_var[14:8] = hwif_in.FIXED_CODE.poly1.next;
            readback_data_var[22:16] = hwif_in.FIXED_CODE.poly2.next;
            readback_data_var[26:24] = hwif_in.FIXED_CODE.constraint_length.next;
        end
        if(rd_mux_addr == 10'h100) begin
            readback_data_var[15:0] = field_storage.BLOCK.bits.value;
            readback_data_var[17:16] = field_storage.BLOCK.termination.value;
        end
        if(rd_mux_addr == 10'h104) begin
            readback_data_var[6:0] = field_storage.CODE.poly0.value;
            readback_data_var[14:8] = field_storage.CODE.poly1.value;
            readback_data_var[22:16] = field_storage.CODE.poly2.value;
            readback_data_var[26:24] = field_storage.CODE.constraint_length.value;
        end
        if(rd_mux_addr == 10'h200) begin
            readback_data_var[7:0] = hwif_in.LEVELS.soft_words.next;
            readback_data_var[15:8] = hwif_in.LEVELS.data_words.next;
        end
        readback_data = readback_data_var;
        readback_done = decoded_req & ~decoded_req_is_wr;
        readback_err = decoded_err;
    end

    assign cpuif_rd_ack = readback_done;
    assign cpuif_rd_data = readback_data;
    assign cpuif_rd_err = readback_err;
endmodule
/* verilator lint_restore */
