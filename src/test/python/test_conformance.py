import jupyter_kernel_test


class TestConformance(jupyter_kernel_test.KernelTests):
    """Jupyter's own suite. The language has no pager and no way to clear a cell's output."""

    kernel_name = "lasker"
    language_name = "lasker"
    file_extension = ".sing"

    code_hello_world = 'print("hello, world")'
    code_stderr = "for (int i = 0; i <= 10000; i++) { print(i); }"
    code_generate_error = "1 +* 2"
    code_inspect_sample = "primdec"
    completion_samples = [{"text": "primefa", "matches": {"primefactors"}}]
    complete_code_samples = ["1", "R = ZZ[x,y]", "proc f(n) { return(n); }"]
    incomplete_code_samples = ["ideal I = x,", "std(<x, y>", "proc f(n) {", "/* open"]
    invalid_code_samples = ["1 + )"]
    code_execute_result = [
        {"code": "6 * 7", "result": "42"},
        {"code": "2^64", "result": "18446744073709551616"},
    ]
    code_history_pattern = "6 ?*7"
    support_iopub_welcome = True
    supported_history_operations = ("tail", "range", "search")
