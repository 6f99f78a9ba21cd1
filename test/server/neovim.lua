-- Serves the open file with `stl-lens lsp --stdio`, applies the first quick fix, and prints what Neovim saw as JSON.
local function main()
  local client = vim.lsp.start_client({
    name = 'stl-lens',
    cmd = { vim.env.NODE, vim.env.STL_LENS, 'lsp', '--stdio' },
    root_dir = vim.fn.getcwd(),
  })
  vim.lsp.buf_attach_client(0, client)
  local patience = 60000

  assert(vim.wait(patience, function() return #vim.diagnostic.get(0) > 0 end), 'no diagnostic came')
  local found = vim.diagnostic.get(0)[1]
  local position = { line = found.lnum, character = found.col }
  local params = {
    textDocument = vim.lsp.util.make_text_document_params(),
    range = { start = position, ['end'] = position },
    context = { diagnostics = {} },
  }
  local actions = vim.lsp.buf_request_sync(0, 'textDocument/codeAction', params, patience)[client].result
  vim.lsp.util.apply_workspace_edit(actions[1].edit, 'utf-16')
  assert(vim.wait(patience, function() return #vim.diagnostic.get(0) == 0 end), 'the diagnostic stayed')

  local text = table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, false), '\n')
  io.stdout:write(vim.fn.json_encode({ line = found.lnum + 1, message = found.message, text = text }))
end

local succeeded, problem = pcall(main)
if not succeeded then io.stderr:write(tostring(problem)) end
vim.cmd('qall!')
