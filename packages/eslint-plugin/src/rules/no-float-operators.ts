import { ESLintUtils, type TSESTree } from "@typescript-eslint/utils";
import { checkCollectionCall, checkNewCollection } from "../operators/collections.js";
import { checkBinary, checkGlobalCall, checkSwitch, checkUnary } from "../operators/expressions.js";
import { MESSAGES } from "../operators/messages.js";
import { Operands } from "../operators/operands.js";
import { checkComplexArithmetic, checkRecordComparison } from "../operators/records.js";
import { checkTruth, checkTruthCall } from "../operators/truthiness.js";
import { reportAll, SUGGESTION } from "../reporter.js";
import { isScript } from "../syntax.js";

export const noFloatOperators = ESLintUtils.RuleCreator.withoutDocs({
  meta: {
    type: "problem",
    docs: { description: "Disallow what compiles on a Float, but changes its meaning with the precision" },
    fixable: "code",
    hasSuggestions: true,
    schema: [],
    messages: { ...MESSAGES, ...SUGGESTION },
  },
  create(context) {
    if (!isScript(context.sourceCode)) return {};
    const operands = new Operands(context);
    const checkTest = ({ test }: { test: TSESTree.Node | null }): void => checkTruth(operands, test);

    return {
      IfStatement: checkTest,
      WhileStatement: checkTest,
      DoWhileStatement: checkTest,
      ForStatement: checkTest,
      ConditionalExpression: checkTest,
      SwitchStatement: (node) => checkSwitch(operands, node),
      UpdateExpression: (node) => checkUnary(operands, node),
      NewExpression: (node) => checkNewCollection(operands, node),

      BinaryExpression(node) {
        checkComplexArithmetic(operands, node);
        if (!checkRecordComparison(operands, node)) checkBinary(operands, node);
      },
      UnaryExpression(node) {
        checkComplexArithmetic(operands, node);
        if (node.operator === "!") checkTruth(operands, node.argument);
        else checkUnary(operands, node);
      },
      LogicalExpression(node) {
        if (node.operator !== "??") checkTruth(operands, node.left);
      },
      AssignmentExpression(node) {
        checkComplexArithmetic(operands, node);
        if (node.operator === "&&=" || node.operator === "||=") checkTruth(operands, node.left);
        else checkBinary(operands, node);
      },
      CallExpression(node) {
        checkGlobalCall(operands, node);
        checkTruthCall(operands, node);
        checkCollectionCall(operands, node);
      },
      "Program:exit": () => reportAll(context, operands.problems),
    };
  },
});
